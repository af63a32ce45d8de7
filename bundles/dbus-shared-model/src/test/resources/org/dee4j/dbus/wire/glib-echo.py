"""A GDBus client that answers each call with its arguments, which GLib decodes and encodes again.

Usage: glib-echo.py bus|private ADDRESS. Once connected, it prints its name and sends a signal.
"""
import sys

from gi.repository import Gio, GLib

flags = Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT
if sys.argv[1] == "bus":
    flags |= Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION
connection = Gio.DBusConnection.new_for_address_sync(sys.argv[2], flags, None, None)


def echo(_, message, incoming):
    if not incoming or message.get_message_type() != Gio.DBusMessageType.METHOD_CALL:
        return message
    reply = Gio.DBusMessage.new_method_reply(message)
    if message.get_member() == "Print":
        cell = message.get_body().get_child_value(0).get_variant()
        reply.set_body(GLib.Variant("(s)", (cell.print_(True),)))
    else:
        reply.set_body(message.get_body())
    if message.get_member() == "EchoBigEndian":
        reply.set_byte_order(Gio.DBusMessageByteOrder.BIG_ENDIAN)
    connection.send_message(reply, Gio.DBusSendMessageFlags.NONE)
    return None


connection.add_filter(echo)
print(connection.get_unique_name() or "", flush=True)
connection.emit_signal(None, "/test", "org.example.Test", "Ready", None)
sys.stdin.read()
