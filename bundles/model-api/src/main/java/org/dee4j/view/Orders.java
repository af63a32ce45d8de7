package org.dee4j.view;

import java.text.CollationKey;
import java.text.Collator;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import org.dee4j.model.Column;
import org.dee4j.model.Row;
import org.dee4j.value.ValueType;

/**
 * Stock orders, for a column of the model that they sort. {@code reversed()} makes each descending.
 * Any {@code Comparator<Row>} will do as well, but only a {@link KeyOrder}, which these are until
 * {@code thenComparing} is applied, has its keys computed once for a large sort.
 */
public final class Orders {
  private Orders() {}

  /** By a column of any type, as {@link ValueType#compare} sees it: text goes by code point. */
  public static Comparator<Row> by(Column column) {
    int index = column.index();
    return new KeyOrder<>(row -> row.get(index), column.type()::compare);
  }

  /**
   * By a text column, as a dictionary of this locale would. With {@link Locale#ROOT}, by code point
   * after NFKC, which is libdee's order in the C locale.
   *
   * @throws IllegalArgumentException if the column holds no text
   */
  public static Comparator<Row> collated(Column column, Locale locale) {
    int index = Filters.indexOfText(column, "collation");
    if (locale.equals(Locale.ROOT)) {
      return new KeyOrder<>(
          row -> Normalizer.normalize(row.getString(index), Normalizer.Form.NFKC),
          column.type()::compare);
    }
    Collator collator = Collator.getInstance(locale);
    collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    return new KeyOrder<CollationKey>(
        row -> collator.getCollationKey(row.getString(index)), Comparator.naturalOrder());
  }
}
