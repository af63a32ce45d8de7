package org.dee4j.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A definite GVariant type, such as {@code s}, {@code ai} or {@code a{sv}}. Immutable.
 *
 * <table>
 *   <caption>Values in Java</caption>
 *   <tr><th>Type<th>Stored and returned as<th>Also accepted
 *   <tr><td>{@code b}<td>{@code Boolean}<td>
 *   <tr><td>{@code y n q i h}<td>{@code Integer}<td>any whole number in range
 *   <tr><td>{@code u x}<td>{@code Long}<td>any whole number in range
 *   <tr><td>{@code t}<td>{@code BigInteger}<td>any whole number in range
 *   <tr><td>{@code d}<td>{@code Double}<td>{@code Float}; any whole number of up to 53 bits
 *   <tr><td>{@code s o g}<td>{@code String}<td>any {@code CharSequence}
 *   <tr><td>{@code v}<td>{@link Variant}<td>what {@link Variant#of(Object)} takes
 *   <tr><td>arrays<td>{@code List}<td>any {@code Collection} or Java array
 *   <tr><td>dictionaries<td>{@code Map}, in order<td>a collection of entries
 *   <tr><td>tuples<td>{@code List}<td>a Java array
 *   <tr><td>entries<td>{@code Map.Entry}<td>
 *   <tr><td>maybes<td>{@code Optional}<td>the bare value, or null for nothing
 * </table>
 *
 * <p>Stored values are immutable copies. A dictionary may repeat a key, as GVariant's may: it then
 * lists both entries, and {@code get} finds the first.
 */
public final class ValueType {
  /** How many containers may be inside one another, in a type or a value. A dictionary is two. */
  public static final int MAX_DEPTH = 64;

  /** How large a value may be: 16 MiB, counting text as UTF-8 and numbers at their width. */
  public static final int MAX_BYTES = 16 << 20;

  /** What a type is, apart from its children. */
  public enum Kind {
    BOOLEAN('b', "boolean"),
    BYTE('y', "byte"),
    INT16('n', "int16"),
    UINT16('q', "uint16"),
    INT32('i', "int32"),
    UINT32('u', "uint32"),
    INT64('x', "int64"),
    UINT64('t', "uint64"),
    HANDLE('h', "handle"),
    DOUBLE('d', "double"),
    STRING('s', "string"),
    OBJECT_PATH('o', "objectpath"),
    SIGNATURE('g', "signature"),
    VARIANT('v'),
    MAYBE('m'),
    ARRAY('a'),
    TUPLE('('),
    ENTRY('{');

    final char code;

    /** What names the type in the text form; empty for a container. */
    final String keyword;

    Kind(char code) {
      this(code, "");
    }

    Kind(char code, String keyword) {
      this.code = code;
      this.keyword = keyword;
    }
  }

  private final Kind kind;
  private final List<ValueType> children;
  private final String signature;

  ValueType(Kind kind, List<ValueType> children, String signature) {
    this.kind = kind;
    this.children = children;
    this.signature = signature;
  }

  /**
   * Reads a type string.
   *
   * @throws IllegalArgumentException unless it is exactly one definite type
   */
  public static ValueType of(String signature) {
    return TypeParser.parse(signature);
  }

  public Kind kind() {
    return kind;
  }

  /** The element of an array or maybe, the members of a tuple, or an entry's key and value. */
  public List<ValueType> children() {
    return children;
  }

  /** Whether this is a boolean, number or text type: one that may key a dictionary. */
  public boolean isBasic() {
    return kind.compareTo(Kind.SIGNATURE) <= 0;
  }

  /** Whether this is one of {@code y n q i u x t h}. */
  public boolean isInteger() {
    return kind.compareTo(Kind.BYTE) >= 0 && kind.compareTo(Kind.HANDLE) <= 0;
  }

  /** Whether this is one of {@code s o g}. */
  public boolean isText() {
    return kind == Kind.STRING || kind == Kind.OBJECT_PATH || kind == Kind.SIGNATURE;
  }

  /** Whether this is an array of entries. */
  public boolean isDictionary() {
    return kind == Kind.ARRAY && children.get(0).kind == Kind.ENTRY;
  }

  /**
   * Checks a value whole, and returns it as it is stored.
   *
   * @throws IllegalArgumentException if it does not fit this type, or passes a limit
   */
  public Object check(@Nullable Object value) {
    return value != null && Scalars.isPlainlyStored(kind, value)
        ? value
        : ValueChecker.check(this, value);
  }

  /**
   * Reads GVariant text, such as {@code ['a', 'b']}, as a value of this type in its stored form. As
   * in GLib, this type wins over any that the text names: {@code uint32 5} is a valid {@code x}.
   *
   * @throws IllegalArgumentException with the cause and its offset in the text
   */
  public Object parse(String text) {
    return TextParser.parse(this, text);
  }

  /**
   * Writes a value as one line of GVariant text, for a reader that knows this type: only what is
   * inside a variant names its own.
   *
   * @throws IllegalArgumentException if the value does not fit this type
   */
  public String format(Object storedValue) {
    return TextPrinter.plain(this, check(storedValue));
  }

  /**
   * Reads a row, written as a tuple: {@code ('a', 1)}. The limits of size and depth apply to each
   * member by itself.
   *
   * @throws IllegalArgumentException with the member's index, the cause and its offset in the text
   */
  public static List<Object> parseTuple(List<ValueType> types, String text) {
    return TextParser.parseRow(types, text).stream().map(Variant::value).toList();
  }

  /**
   * Writes a row as a tuple on one line, from which {@link Variant#parseTuple} and GLib get back
   * both the values and the types.
   *
   * @throws IllegalArgumentException with the index of the first value that does not fit its type
   */
  public static String formatTuple(List<ValueType> types, List<?> values) {
    return TextPrinter.row(types, ValueChecker.checkRow(types, values));
  }

  /**
   * Orders two stored values: numbers by size, text by code point, containers member by member,
   * nothing before something. It is zero only for the same value: 0.0 is not -0.0, and NaN is NaN.
   */
  public int compare(Object left, Object right) {
    return ValueOrder.compare(this, left, right);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueType type && signature.equals(type.signature);
  }

  @Override
  public int hashCode() {
    return signature.hashCode();
  }

  /** The type string. */
  @Override
  public String toString() {
    return signature;
  }
}
