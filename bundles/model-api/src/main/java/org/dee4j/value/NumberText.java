package org.dee4j.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers in GVariant text, which spells them as C does. */
final class NumberText {
  private static final Pattern DECIMAL =
      Pattern.compile("(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:e[-+]?+[0-9]++)?+");
  private static final Pattern HEXADECIMAL =
      Pattern.compile("0x(?:[0-9a-f]++\\.?+[0-9a-f]*+|\\.[0-9a-f]++)(?:p[-+]?+[0-9]++)?+");

  /** In any radix here, a long holds so many digits; and no type holds more than the second. */
  private static final int LONG_DIGITS = 15;

  private static final int MAX_DIGITS = 22;

  /** A double keeps any decimal of so many digits; two more tell any doubles apart. */
  private static final int EXACT_DIGITS = 15;

  private NumberText() {}

  /** Whether a token can only be a double. */
  static boolean looksReal(String token) {
    String marks = token.regionMatches(true, signLength(token), "0x", 0, 2) ? ".pP" : ".eEnN";
    for (int i = 0; i < token.length(); i++) {
      if (marks.indexOf(token.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Reads a decimal, octal or hexadecimal whole number, leaving its range to the caller. */
  static Number readWhole(ValueType type, String token) {
    int start = signLength(token);
    int radix = token.startsWith("0", start) ? 8 : 10;
    if (token.regionMatches(true, start, "0x", 0, 2)) {
      radix = 16;
      start += 2;
    }
    if (!isDigits(token, start, radix)) {
      String octal = radix == 8 && isDigits(token, start, 10) ? ": a leading 0 makes it octal" : "";
      throw new IllegalArgumentException(
          Scalars.mismatch(type, token, "a whole number").getMessage() + octal);
    }
    while (start < token.length() - 1 && token.charAt(start) == '0') {
      start++;
    }
    boolean negative = token.charAt(0) == '-';
    if (token.length() - start <= LONG_DIGITS) {
      long magnitude = Long.parseLong(token, start, token.length(), radix);
      return negative ? -magnitude : magnitude;
    }
    if (token.length() - start > MAX_DIGITS) {
      throw Scalars.mismatch(type, token, "a number that fits in 64 bits");
    }
    BigInteger magnitude = new BigInteger(token.substring(start), radix);
    return negative ? magnitude.negate() : magnitude;
  }

  static double readReal(ValueType type, String token) {
    String unsigned = token.substring(signLength(token)).toLowerCase(Locale.ROOT);
    double sign = token.charAt(0) == '-' ? -1 : 1;
    if (unsigned.equals("nan")) {
      return Double.NaN;
    }
    if (unsigned.equals("inf") || unsigned.equals("infinity")) {
      return sign * Double.POSITIVE_INFINITY;
    }
    boolean isHex = unsigned.startsWith("0x");
    if (!(isHex ? HEXADECIMAL : DECIMAL).matcher(unsigned).matches()) {
      throw Scalars.mismatch(type, token, "a number");
    }
    double magnitude =
        Double.parseDouble(isHex && !unsigned.contains("p") ? unsigned + "p0" : unsigned);
    if (Double.isInfinite(magnitude)) {
      throw Scalars.mismatch(type, token, "a number that fits in a double");
    }
    return sign * magnitude;
  }

  /** A short spelling that reads back as the same double, and never as a whole number. */
  static String writeReal(double value) {
    double magnitude = Math.abs(value);
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value < 0 ? "-inf" : "inf";
    }
    if (magnitude < Double.MIN_NORMAL) {
      // GLib 2.74 refuses a subnormal unless it is exact, which in decimal takes some 750 digits.
      return magnitude == 0 ? Double.toString(value) : Double.toHexString(value);
    }
    BigDecimal digits = fewDigits(value).stripTrailingZeros();
    if (magnitude >= 1e-5 && magnitude < 1e17) {
      return digits.toPlainString() + (digits.scale() > 0 ? "" : ".0");
    }
    int exponent = digits.precision() - digits.scale() - 1;
    return digits.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Before Java 19, {@code Double.toString} can give needless digits, as for 2e23. */
  private static BigDecimal fewDigits(double value) {
    BigDecimal digits = BigDecimal.valueOf(value);
    for (int precision = EXACT_DIGITS; precision < digits.precision(); precision++) {
      BigDecimal rounded = digits.round(new MathContext(precision));
      if (Double.parseDouble(rounded.toString()) == value) {
        return rounded;
      }
    }
    return digits;
  }

  private static boolean isDigits(String token, int start, int radix) {
    for (int i = start; i < token.length(); i++) {
      if (Character.digit(token.charAt(i), radix) < 0) {
        return false;
      }
    }
    return start < token.length();
  }

  private static int signLength(String token) {
    return token.charAt(0) == '-' || token.charAt(0) == '+' ? 1 : 0;
  }
}
