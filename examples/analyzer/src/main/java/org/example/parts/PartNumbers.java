package org.example.parts;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.Query;
import org.dee4j.spi.DeeName;
import org.osgi.service.component.annotations.Component;

/** Finds a part number by any stretch of it, however it is punctuated. */
@Component
@DeeName("part-numbers")
public final class PartNumbers implements Analyzer {
  private static final int MAX_TERM = 24;

  /** Every stretch of a number is the start of one of its endings, so those are the terms. */
  @Override
  public void tokenize(String text, Consumer<CharSequence> tokens) {
    String number = bare(text);
    for (int start = 0; start < number.length(); start++) {
      tokens.accept(number.substring(start, Math.min(number.length(), start + MAX_TERM)));
    }
  }

  /** The longest ending of what was typed says all that the shorter ones do. */
  @Override
  public Query query(String text) {
    return new Query(
        terms(text).stream().limit(1).map(t -> List.of(Query.Alternative.prefix(t))).toList());
  }

  private static String bare(String text) {
    return text.replaceAll("[^A-Za-z0-9]", "").toLowerCase(Locale.ROOT);
  }
}
