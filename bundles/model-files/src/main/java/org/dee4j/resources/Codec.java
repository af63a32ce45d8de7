package org.dee4j.resources;

import org.dee4j.gvariant.internal.BinaryWriter;
import org.dee4j.gvariant.internal.Layout;
import org.dee4j.gvariant.internal.Slice;
import org.dee4j.value.ValueType;

/** How the values of one {@link ResourceType} are named, written and read. */
interface Codec<T> {
  /** The form that is written. */
  Layout form();

  /** The name in the header of an externalized value. */
  String typeName(T value);

  /** The name in the header of a stored one, which another program has to know. */
  default String storedTypeName(T value) {
    return typeName(value);
  }

  void write(T value, BinaryWriter out);

  boolean answersTo(String typeName);

  boolean reads(ValueType form);

  /** Reads a form that {@link #reads} allows, or throws {@link IllegalArgumentException}. */
  T read(Slice content);
}
