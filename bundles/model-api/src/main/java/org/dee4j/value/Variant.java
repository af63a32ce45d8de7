package org.dee4j.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value together with its exact type: what a {@code v} holds. Immutable. */
public final class Variant {
  private final ValueType type;
  private final Object value;

  /** Takes a value that is already in its stored form. */
  Variant(ValueType type, Object value) {
    this.type = type;
    this.value = value;
  }

  /**
   * Boxes a value whose type is evident: a {@code Boolean} ({@code b}), {@code Byte} ({@code y}),
   * {@code Short} ({@code n}), {@code Integer} ({@code i}), {@code Long} ({@code x}), {@code
   * Double} ({@code d}), {@code String} ({@code s}), {@code byte[]} ({@code ay}) or variant, or a
   * collection or map of those. A map's values become variants, as do the elements of a mixed or
   * empty collection.
   *
   * @throws IllegalArgumentException for anything else
   */
  public static Variant of(Object value) {
    return of(TypeInference.of(value), value);
  }

  /** Boxes a value as the type with this type string. */
  public static Variant of(String type, @Nullable Object value) {
    return of(ValueType.of(type), value);
  }

  /**
   * Boxes a value as this type.
   *
   * @throws IllegalArgumentException if it does not fit
   */
  public static Variant of(ValueType type, @Nullable Object value) {
    return new Variant(type, type.check(value));
  }

  /**
   * Reads GVariant text, and infers its type as GLib does: {@code 5} is an {@code i}, {@code [1,
   * 2.5]} an {@code ad}, and {@code <5>} a {@code v}.
   *
   * @throws IllegalArgumentException with the cause and its offset in the text
   */
  public static Variant parse(String text) {
    return TextParser.parse(text);
  }

  /**
   * Reads a row of up to 1,024 members, written as a tuple, and infers the type of each. The limits
   * of size and depth apply to each member by itself.
   *
   * @throws IllegalArgumentException with the member's index, the cause and its offset in the text
   */
  public static List<Variant> parseTuple(String text) {
    return TextParser.parseRow(null, text);
  }

  public ValueType type() {
    return type;
  }

  /** The value, of the class that {@link ValueType} lists for its type. */
  public Object value() {
    return value;
  }

  /** Whether the types and the values are the same, the order of dictionaries included. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variant that
        && type.equals(that.type)
        && type.compare(value, that.value) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * type.hashCode() + value.hashCode();
  }

  /** The value as one line of GVariant text, from which {@link #parse} gets back the type too. */
  @Override
  public String toString() {
    return TextPrinter.annotated(type, value);
  }
}
