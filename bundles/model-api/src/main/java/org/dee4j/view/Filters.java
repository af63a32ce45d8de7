package org.dee4j.view;

import java.math.BigInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.dee4j.model.Column;
import org.dee4j.model.Row;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/** Stock filters. Any {@code Predicate<Row>} will do as well. */
public final class Filters {
  private Filters() {}

  /**
   * Passes rows whose cell is exactly this value, as {@link ValueType#compare} sees it.
   *
   * @throws IllegalArgumentException if the value does not fit the column
   */
  public static Predicate<Row> equalTo(Column column, @Nullable Object value) {
    Object wanted = column.check(value);
    int index = column.index();
    ValueType type = column.type();
    if (type.isInteger() && wanted instanceof Number number && !(wanted instanceof BigInteger)) {
      long whole = number.longValue();
      return row -> row.getLong(index) == whole;
    }
    return type.isBasic()
        ? row -> wanted.equals(row.get(index))
        : row -> type.compare(wanted, row.get(index)) == 0;
  }

  /**
   * Passes rows in whose text this regular expression is found anywhere. Classes such as {@code \w}
   * and {@code \d} cover all of Unicode.
   *
   * @throws IllegalArgumentException if the expression is malformed, or the column holds no text
   */
  public static Predicate<Row> matching(Column column, String regex) {
    return matching(column, Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS));
  }

  /**
   * Passes rows in whose text this pattern is found anywhere. The filter throws {@link
   * IllegalArgumentException} for a text on which the search overflows the stack, or takes more
   * than 100 million steps and 64 for each character.
   */
  public static Predicate<Row> matching(Column column, Pattern pattern) {
    int index = indexOfText(column, "a regular expression");
    return row -> BoundedSearch.finds(pattern, row.getString(index));
  }

  static int indexOfText(Column column, String user) {
    if (!column.type().isText()) {
      throw new IllegalArgumentException(
          user + " needs text, but column \"" + column.name() + "\" has type " + column.type());
    }
    return column.index();
  }
}
