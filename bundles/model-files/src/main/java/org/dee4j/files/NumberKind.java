package org.dee4j.files;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which of the types x and d hold a written number, or many, without altering any. */
enum NumberKind {
  NEITHER,
  LONG,
  DOUBLE,
  EITHER;

  /** No plus sign and no leading zero: those mark phone numbers and codes. */
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9][0-9]*+)(\\.[0-9]++)?([eE][-+]?[0-9]{1,3})?");

  private static final int DIGITS_ALWAYS_KEPT = 15;
  private static final int DIGITS_OF_A_DOUBLE = 17;
  private static final int LONGEST_NUMBER = 400;

  static NumberKind of(String text) {
    Matcher number = NUMBER.matcher(text);
    if (text.length() > LONGEST_NUMBER || !number.matches()) {
      return NEITHER;
    }
    boolean hasExponent = number.start(2) >= 0;
    if (number.start(1) >= 0 || hasExponent) {
      return fitsDouble(text, hasExponent) ? DOUBLE : NEITHER;
    }
    if (!fitsLong(text)) {
      return NEITHER;
    }
    return fitsDouble(text, false) ? EITHER : LONG;
  }

  /** What holds the numbers of both kinds. */
  NumberKind and(NumberKind other) {
    if (this == other || other == EITHER) {
      return this;
    }
    return this == EITHER ? other : NEITHER;
  }

  /** The type string, for which text is the last resort. */
  String type() {
    return switch (this) {
      case LONG, EITHER -> "x";
      case DOUBLE -> "d";
      case NEITHER -> "s";
    };
  }

  private static boolean fitsLong(String text) {
    return text.length() <= DIGITS_ALWAYS_KEPT
        ? !text.equals("-0")
        : new BigInteger(text).bitLength() < Long.SIZE;
  }

  /** Whether the nearest double gives back every digit that was written. */
  private static boolean fitsDouble(String text, boolean hasExponent) {
    if (text.length() <= DIGITS_ALWAYS_KEPT && !hasExponent) {
      return true;
    }
    double nearest = Double.parseDouble(text);
    if (Double.toString(nearest).equals(text)) {
      return true;
    }
    BigDecimal written = new BigDecimal(text).stripTrailingZeros();
    return Double.isFinite(nearest)
        && written.precision() <= DIGITS_OF_A_DOUBLE
        && new BigDecimal(nearest)
                .round(new MathContext(written.precision(), RoundingMode.HALF_EVEN))
                .compareTo(written)
            == 0;
  }
}
