package org.dee4j.resources;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dee4j.gvariant.internal.BinaryWriter;
import org.dee4j.gvariant.internal.Layout;
import org.dee4j.gvariant.internal.Slice;
import org.dee4j.model.Model;
import org.dee4j.model.Models;
import org.dee4j.value.ValueType;

/**
 * Turns values of a class into GVariant bytes and back. Immutable, and registered nowhere: whoever
 * reads a resource says which types it may have.
 *
 * <pre>{@code
 * ResourceType<URI> link = ResourceType.of("Link", "s", URI::toString, s -> URI.create((String) s));
 * URI same = link.parseExternal(link.externalize(uri));
 * }</pre>
 *
 * <p>The serialized bytes are the value alone. The external ones, which resource files hold, also
 * give its form and the name of its type. Parsing throws {@link IllegalArgumentException} for bytes
 * that are cut, corrupt or of another type.
 *
 * @param <T> the class of the values
 */
public final class ResourceType<T> {
  private static final int MAX_QUOTED = 60;

  private final Codec<T> writer;
  private final List<Codec<? extends T>> readers;

  private ResourceType(Codec<T> writer, List<Codec<? extends T>> readers) {
    this.writer = writer;
    this.readers = readers;
  }

  private static <T> ResourceType<T> of(Codec<T> codec) {
    return new ResourceType<>(codec, List.of(codec));
  }

  /**
   * A type of your own, whose serialized value is within the limits of a cell.
   *
   * @param name what the header calls it; for libdee to load it, a class name that is known there
   * @param form the type string of the serialized value
   * @param writer gives a value that fits the form
   * @param parser gets that value, of the class that {@link ValueType} lists; it refuses one by
   *     throwing {@link IllegalArgumentException}
   */
  public static <T> ResourceType<T> of(
      String name,
      String form,
      Function<? super T, ?> writer,
      Function<Object, ? extends T> parser) {
    ValueType.of("s").check(name);
    return of(
        new ValueCodec<T>(name, Layout.of(form), requireNonNull(writer), requireNonNull(parser)));
  }

  /**
   * Models, views and transactions, each written as of one moment. All are read as a new model in
   * memory, with the same rows, names, fields and seqnum.
   */
  public static ResourceType<Model> models(Models models) {
    return of(new ModelCodec(requireNonNull(models)));
  }

  /**
   * This type, which also reads what another does: an older form, or another class. It writes as
   * before, and of two that can read something, the earlier does.
   */
  public ResourceType<T> orReading(ResourceType<? extends T> other) {
    return new ResourceType<>(
        writer,
        Stream.<Codec<? extends T>>concat(readers.stream(), other.readers.stream()).toList());
  }

  /** The type of what {@link #serialize} writes. */
  public ValueType form() {
    return writer.form().type();
  }

  public byte[] serialize(T value) {
    BinaryWriter out = new BinaryWriter();
    writer.write(value, out);
    return out.toByteArray();
  }

  public byte[] externalize(T value) {
    return Envelope.seal(writer.typeName(value), out -> writer.write(value, out)).toByteArray();
  }

  /** Reads what {@link #serialize} wrote. */
  public T parse(byte[] bytes) {
    return parse(form(), bytes);
  }

  /** Reads a value that was serialized in this form, which may be an older one. */
  public T parse(ValueType form, byte[] bytes) {
    for (Codec<? extends T> reader : readers) {
      if (reader.reads(form)) {
        return reader.read(Slice.of(Layout.of(form), bytes, 0, bytes.length));
      }
    }
    throw new IllegalArgumentException("there is no parser for the form " + quoted(form));
  }

  /** Reads what {@link #externalize} wrote, or the content of a resource file. */
  public T parseExternal(byte[] bytes) {
    Envelope envelope = Envelope.open(bytes);
    ValueType form = envelope.content().type();
    for (Codec<? extends T> reader : readers) {
      if (reader.answersTo(envelope.typeName()) && reader.reads(form)) {
        return reader.read(envelope.content());
      }
    }
    throw new IllegalArgumentException(
        "there is no parser for a " + quoted(envelope.typeName()) + " of the form " + quoted(form));
  }

  BinaryWriter fileContent(T value) {
    return Envelope.seal(writer.storedTypeName(value), out -> writer.write(value, out));
  }

  /** What a file says may be of any length, and hold control characters. */
  private static String quoted(Object said) {
    int[] start = said.toString().codePoints().limit(MAX_QUOTED).toArray();
    return ValueType.of("s").format(new String(start, 0, start.length));
  }
}
