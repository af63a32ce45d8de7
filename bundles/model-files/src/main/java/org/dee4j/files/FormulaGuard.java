package org.dee4j.files;

import java.util.regex.Pattern;

/**
 * Keeps a spreadsheet from running a cell, with an apostrophe in front. Text that already looks
 * guarded gets one more, so that taking one away always gives back the original.
 */
final class FormulaGuard {
  private static final Pattern FORMULA =
      Pattern.compile("'*+(?:[\t\r]|\\s*+[-=+@－＝＋＠].)", Pattern.DOTALL);
  private static final Pattern NEGATIVE_NUMBER =
      Pattern.compile("'*+-[0-9]++(?:\\.[0-9]++)?(?:[eE][-+]?[0-9]++)?");

  private FormulaGuard() {}

  static String add(String text) {
    return isFormula(text) ? "'" + text : text;
  }

  static String remove(String cell) {
    return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
  }

  private static boolean isFormula(String text) {
    boolean plain = text.isEmpty() || Character.isLetterOrDigit(text.charAt(0));
    return !plain && FORMULA.matcher(text).lookingAt() && !NEGATIVE_NUMBER.matcher(text).matches();
  }
}
