package org.dee4j.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dee4j.model.Schema;
import org.jspecify.annotations.Nullable;

/**
 * How the lines of a CSV or TSV file split into cells.
 *
 * @param spaced whether the header is written as "a, b, c", so that such spaces are layout
 */
record Dialect(char delimiter, boolean spaced, boolean formulaGuard) {
  private static final String DELIMITERS = "\t;,|";
  private static final Pattern JSON = Pattern.compile("\\s*+(\\{\\s*+\"|\\[\\s*+[\"\\[{])");
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t ]*+(?:[\r\n]|\\z)");

  /** Finds the dialect, and moves the text on to its header. */
  static Dialect detect(SourceText text, Format format, LoadOptions options, @Nullable Schema known)
      throws IOException {
    Character declared = options.delimiter;
    Matcher separator = SEPARATOR_LINE.matcher(text.peek());
    if (separator.lookingAt()
        && (known == null || known.findColumn("sep=" + separator.group(1)).isEmpty())) {
      declared = declared == null ? Character.valueOf(separator.group(1).charAt(0)) : declared;
      text.skipLines(1);
    }
    String sample = text.peek();
    if (options.header && JSON.matcher(sample).lookingAt()) {
      throw new LoadException(text.file(), "this looks like JSON; give --format json");
    }
    String candidates = declared != null ? declared.toString() : format.delimiter() + DELIMITERS;
    List<Layout> layouts = new ArrayList<>();
    for (int delimiter : candidates.chars().distinct().toArray()) {
      Dialect plain = new Dialect((char) delimiter, false, options.formulaGuard);
      layouts.add(new Layout(plain, sample, text.isPeekedWhole(), options, known));
    }
    Layout layout = best(layouts, text);
    layout.skipToHeader(text);
    boolean spaced = options.header && isSpaced(text.peek(), layout.delimiter());
    return new Dialect(layout.delimiter(), spaced, options.formulaGuard);
  }

  /** Whether a header needs quotes around this name so that no guess mistakes it. */
  static boolean couldMislead(String name) {
    return holdsDelimiter(name) || name.startsWith("sep=") || "[{`".indexOf(name.charAt(0)) >= 0;
  }

  static boolean holdsDelimiter(String cell) {
    for (int i = 0; i < DELIMITERS.length(); i++) {
      if (cell.indexOf(DELIMITERS.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** The format's own delimiter comes first, and wins a tie, unless semicolons fit as well. */
  private static Layout best(List<Layout> layouts, SourceText text) throws LoadException {
    Comparator<Layout> fit =
        Comparator.comparingInt(Layout::namesMatched)
            .thenComparingInt(Layout::evenLines)
            .thenComparing(layout -> layout.delimiter() != '|')
            .thenComparing(layout -> layout.delimiter() == '\t' && layout.evenLines() > 0)
            .thenComparingInt(layout -> layout.evenLines() > 0 ? layout.width() : 0);
    Layout best = layouts.get(0);
    for (Layout other : layouts) {
      best = fit.compare(other, best) > 0 ? other : best;
    }
    for (Layout other : layouts) {
      boolean rivals = best.delimiter() == ',' && other.delimiter() == ';';
      if (rivals && best.evenLines() > 0 && fit.compare(other, best) == 0) {
        throw new LoadException(
            text.file(),
            text.skippedLines() + 1,
            "commas and semicolons split the lines equally well;"
                + " give --delimiter ',' or --delimiter ';'");
      }
    }
    return best;
  }

  private static boolean isSpaced(String sample, char delimiter) {
    String header = sample.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    String bare = header.replaceAll("\"[^\"]*+\"", "q");
    return bare.indexOf(delimiter) >= 0 && bare.replace(delimiter + " ", "").indexOf(delimiter) < 0;
  }
}
