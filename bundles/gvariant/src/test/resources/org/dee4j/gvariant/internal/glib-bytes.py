"""Answers each line of its input with what GLib makes of it.

    write TYPE TEXT   the bytes of the value, in hex
    judge TYPE HEX    whether GLib would write the value of these bytes in the same way
"""

import sys

from gi.repository import GLib


def write(value_type, text):
    return GLib.Variant.parse(value_type, text, None, None).get_data_as_bytes().get_data().hex()


def judge(value_type, digits):
    data = GLib.Bytes(bytes.fromhex(digits))
    value = GLib.Variant.new_from_bytes(value_type, data, False)
    if not value.is_normal_form():
        return "false"
    # is_normal_form lets some padded containers pass.
    return str(rebuilt(value).get_data_as_bytes().get_data().hex() == digits).lower()


def rebuilt(value):
    if not value.is_container():
        return value
    builder = GLib.VariantBuilder(value.get_type())
    for index in range(value.n_children()):
        builder.add_value(rebuilt(value.get_child_value(index)))
    return builder.end()


for line in sys.stdin.buffer:
    verb, signature, rest = line.decode().rstrip("\n").split(" ", 2)
    print({"write": write, "judge": judge}[verb](GLib.VariantType(signature), rest))
