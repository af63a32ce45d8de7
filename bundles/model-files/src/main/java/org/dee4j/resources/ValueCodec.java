package org.dee4j.resources;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.dee4j.gvariant.internal.BinaryWriter;
import org.dee4j.gvariant.internal.Layout;
import org.dee4j.gvariant.internal.Slice;
import org.dee4j.value.ValueType;

/** A user's own type, by way of one plain value. */
record ValueCodec<T>(
    String name, Layout form, Function<? super T, ?> writer, Function<Object, ? extends T> parser)
    implements Codec<T> {
  @Override
  public String typeName(T value) {
    return name;
  }

  @Override
  public void write(T value, BinaryWriter out) {
    out.write(form, form.type().check(writer.apply(value)));
  }

  @Override
  public boolean answersTo(String typeName) {
    return name.equals(typeName);
  }

  @Override
  public boolean reads(ValueType other) {
    return form.type().equals(other);
  }

  @Override
  public T read(Slice content) {
    return requireNonNull(parser.apply(content.value()), "the parser returned null");
  }
}
