package org.dee4j.files;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dee4j.value.ValueType;

/** Picks the type of a column of texts: a number or boolean only if no value is altered by it. */
final class Inference {
  /** No plus sign and no leading zero: those mark phone numbers and codes. */
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9][0-9]*+)(\\.[0-9]++)?([eE][-+]?[0-9]{1,3})?");

  private static final int DIGITS_ALWAYS_KEPT = 15;
  private static final int DIGITS_OF_A_DOUBLE = 17;
  private static final int LONGEST_NUMBER = 400;

  private Inference() {}

  static ValueType typeOf(List<Line> lines, int place) {
    boolean booleans = true;
    boolean longs = true;
    boolean doubles = true;
    int gaps = 0;
    Matcher number = NUMBER.matcher("");
    for (Line line : lines) {
      String text = line.text(place).strip();
      if (text.isEmpty()) {
        gaps++;
        continue;
      }
      boolean numeric = text.length() <= LONGEST_NUMBER && number.reset(text).matches();
      boolean whole = numeric && number.start(1) < 0 && number.start(2) < 0;
      boolean isLong = whole && fitsLong(text);
      booleans &= Cells.isBoolean(text);
      longs &= isLong;
      doubles = doubles && numeric && (isLong || !whole) && fitsDouble(text, number.start(2) >= 0);
      if (!booleans && !longs && !doubles) {
        return ValueType.of("s");
      }
    }
    if (gaps == lines.size()) {
      return ValueType.of("s");
    }
    return ValueType.of((gaps > 0 ? "m" : "") + (booleans ? "b" : longs ? "x" : "d"));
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
    BigDecimal written = new BigDecimal(text).stripTrailingZeros();
    return Double.isFinite(nearest)
        && written.precision() <= DIGITS_OF_A_DOUBLE
        && new BigDecimal(nearest)
                .round(new MathContext(written.precision(), RoundingMode.HALF_EVEN))
                .compareTo(written)
            == 0;
  }
}
