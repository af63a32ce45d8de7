"""Parses each line of standard input with GLib, and prints it annotated, or "!" if refused.

A line is a type string, which may be empty, then a tab and the text.
"""
import sys

from gi.repository import GLib

for line in sys.stdin.buffer:
    signature, text = line.decode().rstrip("\n").split("\t", 1)
    try:
        wanted = GLib.VariantType(signature) if signature else None
        printed = GLib.Variant.parse(wanted, text, None, None).print_(True)
    except GLib.Error:
        printed = "!"
    sys.stdout.buffer.write(printed.encode() + b"\n")
