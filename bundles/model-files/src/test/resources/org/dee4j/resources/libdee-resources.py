"""Stores and loads resources with the real libdee, in the folder of $XDG_DATA_HOME.

    copy FROM TO [FROM TO]...   loads each and stores it again
    view FROM TO                stores a view of the rows whose first cell is 'a'
    write NAME                  stores the model that standard input gives in GVariant text
"""

import sys

import gi

gi.require_version("Dee", "1.0")
from gi.repository import Dee, GLib  # noqa: E402

resources = Dee.ResourceManager.get_default()


def load(name):
    model = resources.load(name)
    if model is None:
        sys.exit(f"libdee cannot load {name}")
    return model


def copy(*names):
    for source, target in zip(names[::2], names[1::2]):
        resources.store(load(source), target)


def view(source, target):
    chosen = Dee.FilterModel.new(load(source), Dee.Filter.new_for_key_column(0, "a"))
    resources.store(chosen, target)


def write(name):
    content = GLib.Variant.parse(None, sys.stdin.buffer.read().decode(), None, None)
    resources.store(Dee.Serializable.parse(content, Dee.SequenceModel), name)


{"copy": copy, "view": view, "write": write}[sys.argv[1]](*sys.argv[2:])
