"""Holds one libdee shared model for LibdeePeer.

A request is a line of words, and so is its answer, which begins with "ok" or "failed". Words are
separated by tabs and percent-encoded.
"""
import os
import sys
from urllib.parse import quote, unquote

import gi

gi.require_version("Dee", "1.0")
from gi.repository import Dee, GLib


def make_peer(swarm, role, address):
    if role in ("member", "owner"):
        return Dee.Peer(swarm_name=swarm, swarm_owner=role == "owner")
    kind = Dee.Server if role == "server" else Dee.Client
    return kind.new_for_address(swarm, address) if address else kind.new(swarm)


class Commands:
    def __init__(self, swarm, role, address, access, flushing, *columns):
        self.peer = make_peer(swarm, role, address)
        self.model = Dee.SharedModel(
            peer=self.peer,
            back_end=Dee.SequenceModel(),
            access_mode=getattr(Dee.SharedModelAccessMode, access),
        )
        self.model.set_flush_mode(getattr(Dee.SharedModelFlushMode, flushing))
        if columns:
            names, _, types = zip(*(column.rpartition(":") for column in columns))
            self.model.set_schema_full(types)
            if all(names):
                self.model.set_column_names_full(names)

    def parse(self, text):
        wanted = GLib.VariantType.new("(" + "".join(self.model.get_schema()) + ")")
        parsed = GLib.Variant.parse(wanted, text)
        return list(map(parsed.get_child_value, range(parsed.n_children())))

    def at(self, position):
        if not 0 <= int(position) < self.model.get_n_rows():
            raise IndexError("no row at " + position)
        return self.model.get_iter_at_row(int(position))

    def append(self, *texts):
        for text in texts:
            self.model.append_row(self.parse(text))

    def insert(self, position, text):
        self.model.insert_row(int(position), self.parse(text))

    def set_row(self, position, text):
        self.model.set_row(self.at(position), self.parse(text))

    def remove(self, position):
        self.model.remove(self.at(position))

    def clear(self):
        self.model.clear()

    def flush(self):
        self.model.flush_revision_queue_sync()

    def rows(self):
        # Dee's Python wrapper unpacks cells, which loses their types; the introspected call keeps them.
        cell = gi.module.get_introspection_module("Dee").Model.get_value
        columns = range(self.model.get_n_columns())
        row = self.model.get_first_iter()
        while not self.model.is_last(row):
            yield GLib.Variant.new_tuple(*(cell(self.model, row, c) for c in columns)).print_(True)
            row = self.model.next(row)

    def columns(self):
        types = self.model.get_schema() or []
        names = self.model.get_column_names() if types else None
        return [name + ":" + kind for name, kind in zip(names, types)] if names else types

    def is_leader(self):
        return [self.model.is_leader()]

    def is_synchronized(self):
        return [self.model.is_synchronized()]

    def seqnum(self):
        return [self.model.get_seqnum()]

    def peers(self):
        return self.peer.list_peers()


def main():
    # Whatever libdee prints goes to the log, and not among the answers.
    answers = open(os.dup(sys.stdout.fileno()), "w", buffering=1)
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    loop = GLib.MainLoop()
    commands = None

    def serve(*_):
        nonlocal commands
        line = sys.stdin.readline()
        if not line:
            loop.quit()
            return GLib.SOURCE_REMOVE
        name, *arguments = map(unquote, line.rstrip("\n").split("\t"))
        try:
            if name == "open":
                commands = Commands(*arguments)
                words = ["ok"]
            else:
                words = ["ok", *(getattr(commands, name)(*arguments) or [])]
        except Exception as error:
            words = ["failed", repr(error)]
        answers.write("\t".join(quote(str(word), safe=" '(),") for word in words) + "\n")
        return GLib.SOURCE_CONTINUE

    # The low priority lets libdee finish its own work before each request.
    GLib.io_add_watch(sys.stdin.fileno(), GLib.PRIORITY_LOW, GLib.IO_IN | GLib.IO_HUP, serve)
    loop.run()


main()
