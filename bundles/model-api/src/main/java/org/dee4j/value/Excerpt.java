package org.dee4j.value;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows a value on the one line of an error message, where a huge one would bury the cause. */
final class Excerpt {
  private static final int MAX_LENGTH = 60;

  private Excerpt() {}

  static String of(@Nullable Object value) {
    if (value instanceof CharSequence text) {
      StringBuilder quoted = new StringBuilder();
      QuotedText.write(shortened(text), '"', quoted);
      return quoted.toString();
    }
    if (value instanceof BigInteger huge && huge.bitLength() > 4 * MAX_LENGTH) {
      return "a number of " + huge.bitLength() + " bits";
    }
    if (value == null || value instanceof Number || value instanceof Boolean) {
      return shortened(String.valueOf(value));
    }
    // Never toString: a container may be huge, or hold itself.
    if (value instanceof Collection<?> members) {
      return "a collection of " + members.size();
    }
    return value instanceof Map<?, ?> ? "a map" : "this " + value.getClass().getSimpleName();
  }

  static String ofType(ValueType type) {
    return shortened(type.toString());
  }

  private static String shortened(CharSequence text) {
    if (text.length() <= MAX_LENGTH) {
      return text.toString();
    }
    int end = Character.isLowSurrogate(text.charAt(MAX_LENGTH)) ? MAX_LENGTH - 1 : MAX_LENGTH;
    return text.subSequence(0, end) + "...";
  }
}
