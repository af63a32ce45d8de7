package org.dee4j.view;

import java.util.regex.Pattern;

/**
 * One search for a regular expression, which ends however the expression backtracks. The JDK has no
 * bound of its own, so the text counts how often it is read.
 */
final class BoundedSearch implements CharSequence {
  /** A fraction of a second, and still enough for a quadratic search of some pages of text. */
  private static final long STEPS = 100_000_000;

  private static final long STEPS_PER_CHARACTER = 64;

  private final Pattern pattern;
  private final String text;
  private long stepsLeft;

  private BoundedSearch(Pattern pattern, String text) {
    this.pattern = pattern;
    this.text = text;
    this.stepsLeft = STEPS + STEPS_PER_CHARACTER * text.length();
  }

  static boolean finds(Pattern pattern, String text) {
    BoundedSearch search = new BoundedSearch(pattern, text);
    try {
      return pattern.matcher(search).find();
    } catch (StackOverflowError e) {
      throw search.failure("overflows the stack", "repeat a class such as [ab]*, not a group");
    }
  }

  @Override
  public char charAt(int index) {
    if (--stepsLeft < 0) {
      throw failure(
          "passes the limit of 100 million steps",
          "leave out a leading .* and any repetition inside another");
    }
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.subSequence(start, end);
  }

  @Override
  public String toString() {
    return text;
  }

  private IllegalArgumentException failure(String cause, String remedy) {
    return new IllegalArgumentException(
        "the regular expression \"%s\" %s on a text of %s characters; %s"
            .formatted(pattern, cause, text.length(), remedy));
  }
}
