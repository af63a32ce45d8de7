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
 *   <tr><td>{@code d}<td>{@code Double}<td>{@code Float}, {@code Integer}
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
  /** How deeply types and values may nest. */
  public static final int MAX_DEPTH = 64;

  /** How large a value may be: 16 MiB, counting text as UTF-8 and numbers at their width. */
  public static final int MAX_BYTES = 16 << 20;

  /** What a type is, apart from its children. */
  public enum Kind {
    BOOLEAN('b'),
    BYTE('y'),
    INT16('n'),
    UINT16('q'),
    INT32('i'),
    UINT32('u'),
    INT64('x'),
    UINT64('t'),
    HANDLE('h'),
    DOUBLE('d'),
    STRING('s'),
    OBJECT_PATH('o'),
    SIGNATURE('g'),
    VARIANT('v'),
    MAYBE('m'),
    ARRAY('a'),
    TUPLE('('),
    ENTRY('{');

    final char code;

    Kind(char code) {
      this.code = code;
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
    return ValueChecker.check(this, value);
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
