package org.dee4j.value;

import java.math.BigInteger;
import java.util.regex.Pattern;
import org.dee4j.value.ValueType.Kind;
import org.jspecify.annotations.Nullable;

/** Checks booleans, numbers and text. */
final class Scalars {
  /** From here on, several whole numbers become the same double. */
  private static final double LEAST_INEXACT_WHOLE = 0x1p53;

  private static final Pattern OBJECT_PATH = Pattern.compile("/|(?:/[A-Za-z0-9_]++)++");

  private Scalars() {}

  /** Passes the commonest values quickly. Any other may yet pass {@link #check}. */
  static boolean isPlainlyStored(Kind kind, Object value) {
    if (value instanceof String text) {
      return kind == Kind.STRING && isPlain(text);
    } else if (value instanceof Long whole) {
      return kind == Kind.INT64 || (kind == Kind.UINT32 && whole >>> Integer.SIZE == 0);
    } else if (value instanceof Integer) {
      return kind == Kind.INT32;
    }
    return kind == Kind.DOUBLE && value instanceof Double;
  }

  private static boolean isPlain(String text) {
    // The compiler drops this loop for a Latin-1 string, which can hold no surrogate.
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= Character.MIN_SURROGATE) {
        return false;
      }
    }
    return text.indexOf(0) < 0 && text.length() <= ValueType.MAX_BYTES / 3;
  }

  static Object check(ValueType type, @Nullable Object value) {
    return switch (type.kind()) {
      case STRING, OBJECT_PATH, SIGNATURE -> text(type, value);
      case DOUBLE -> real(type, value);
      case BOOLEAN -> truth(type, value);
      case BYTE -> value instanceof Byte bits ? bits & 0xff : (int) whole(type, value, 0, 0xff);
      case INT16 -> (int) whole(type, value, Short.MIN_VALUE, Short.MAX_VALUE);
      case UINT16 -> (int) whole(type, value, 0, 0xffff);
      case INT32, HANDLE -> (int) whole(type, value, Integer.MIN_VALUE, Integer.MAX_VALUE);
      case UINT32 -> whole(type, value, 0, 0xffff_ffffL);
      case INT64 -> whole(type, value, Long.MIN_VALUE, Long.MAX_VALUE);
      default -> unsigned64(type, value);
    };
  }

  /** The bytes that a checked value counts against {@link ValueType#MAX_BYTES}. */
  static long size(ValueType type, Object value) {
    return switch (type.kind()) {
      case BOOLEAN, BYTE -> 1;
      case INT16, UINT16 -> 2;
      case INT32, UINT32, HANDLE -> 4;
      case INT64, UINT64, DOUBLE -> 8;
      default -> Math.max(1, utf8Length((String) value));
    };
  }

  static IllegalArgumentException mismatch(ValueType type, @Nullable Object value, String wanted) {
    return new IllegalArgumentException(
        Excerpt.of(value) + " is not " + wanted + " (type " + Excerpt.ofType(type) + ")");
  }

  private static Object truth(ValueType type, @Nullable Object value) {
    if (value instanceof Boolean) {
      return value;
    }
    throw mismatch(type, value, "true or false");
  }

  private static Object real(ValueType type, @Nullable Object value) {
    if (value instanceof Double) {
      return value;
    }
    if (value instanceof Float narrow) {
      return narrow.doubleValue();
    }
    if (value instanceof Number number
        && fitsLong(number)
        && Math.abs(number.doubleValue()) < LEAST_INEXACT_WHOLE) {
      return number.doubleValue();
    }
    throw mismatch(type, value, "a double");
  }

  private static long whole(ValueType type, @Nullable Object value, long min, long max) {
    if (value instanceof Number number && fitsLong(number)) {
      long whole = number.longValue();
      if (whole >= min && whole <= max) {
        return whole;
      }
    }
    throw mismatch(type, value, "a whole number from " + min + " to " + max);
  }

  private static BigInteger unsigned64(ValueType type, @Nullable Object value) {
    if (value instanceof Number number && fitsLong(number) && number.longValue() >= 0) {
      return BigInteger.valueOf(number.longValue());
    }
    if (value instanceof BigInteger big && big.signum() > 0 && big.bitLength() == Long.SIZE) {
      return big;
    }
    throw mismatch(type, value, "a whole number from 0 to " + Long.toUnsignedString(-1));
  }

  private static boolean fitsLong(Number number) {
    return number instanceof Integer
        || number instanceof Long
        || number instanceof Short
        || number instanceof Byte
        || (number instanceof BigInteger big && big.bitLength() < Long.SIZE);
  }

  private static String text(ValueType type, @Nullable Object value) {
    if (!(value instanceof String) && !(value instanceof CharSequence)) {
      throw mismatch(type, value, "text");
    }
    String text = value.toString();
    if (text.length() > ValueType.MAX_BYTES / 3 && utf8Length(text) > ValueType.MAX_BYTES) {
      throw Budget.tooLarge();
    }
    checkUnicode(text);
    if (type.kind() == Kind.OBJECT_PATH && !OBJECT_PATH.matcher(text).matches()) {
      throw mismatch(type, text, "an object path such as /org/example");
    }
    if (type.kind() == Kind.SIGNATURE) {
      TypeParser.checkSignature(text);
    }
    return text;
  }

  /** GVariant, and so every file and peer, has neither NUL nor half a character in its text. */
  static void checkUnicode(String text) {
    if (text.indexOf(0) >= 0) {
      throw new IllegalArgumentException(
          "the text holds a NUL character at index " + text.indexOf(0));
    }
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i)) && !isPaired(text, i)) {
        throw new IllegalArgumentException("the text holds half a surrogate pair at index " + i);
      }
    }
  }

  private static boolean isPaired(String text, int at) {
    int start = Character.isHighSurrogate(text.charAt(at)) ? at : at - 1;
    return start >= 0 && Character.isSupplementaryCodePoint(text.codePointAt(start));
  }

  private static long utf8Length(String text) {
    long length = text.length();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        length += c < 0x800 || Character.isSurrogate(c) ? 1 : 2;
      }
    }
    return length;
  }
}
