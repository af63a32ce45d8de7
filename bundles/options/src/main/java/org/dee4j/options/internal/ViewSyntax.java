package org.dee4j.options.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dee4j.model.Column;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.view.Filters;
import org.dee4j.view.Orders;

/**
 * A view's conditions and order, before they meet a schema. What they then give is made of the
 * API's and the JDK's classes alone, so that the view outlasts this bundle.
 *
 * @param prefix as {@link Options#prefix}, for errors
 */
public record ViewSyntax(
    String prefix,
    List<String> where,
    List<String> regex,
    List<String> sort,
    boolean descending,
    Optional<Locale> locale) {

  /** Takes the columns to sort by apart, as a command repeats its option and a file lists them. */
  public static ViewSyntax read(Options given, List<String> sort) {
    if (given.flag("desc")) {
      given.requireWith("desc", "sort");
    }
    given.requireWith("locale", "sort");
    return new ViewSyntax(
        given.prefix(),
        given.repeated("where"),
        given.repeated("regex"),
        sort,
        given.flag("desc"),
        given.parsed("locale", ViewSyntax::parseLocale));
  }

  /** Empty if every row passes. */
  public Optional<Predicate<Row>> filter(Schema schema) {
    return Stream.concat(
            where.stream().map(text -> condition("where", schema, text, ViewSyntax::equalTo)),
            regex.stream().map(text -> condition("regex", schema, text, Filters::matching)))
        .reduce(Predicate::and);
  }

  /** Empty for the source's order. */
  public Optional<Comparator<Row>> order(Schema schema) {
    List<Column> keys =
        Options.under(prefix + "sort", () -> sort.stream().map(schema::column).toList());
    if (locale.isPresent() && keys.stream().noneMatch(key -> key.type().isText())) {
      throw new IllegalArgumentException(
          prefix + "locale needs text, but no column of " + prefix + "sort holds any");
    }
    Optional<Comparator<Row>> ascending =
        keys.stream().map(this::orderBy).reduce(Comparator::thenComparing);
    return descending ? ascending.map(Comparator::reversed) : ascending;
  }

  private Comparator<Row> orderBy(Column key) {
    return locale.isPresent() && key.type().isText()
        ? Orders.collated(key, locale.get())
        : Orders.by(key);
  }

  /**
   * Reads {@code COLUMN=OPERAND}, where either side may hold an equals sign itself, or {@code
   * COLUMN = OPERAND}. Only the second loses blanks at the start of the operand.
   */
  private Predicate<Row> condition(
      String name, Schema schema, String text, BiFunction<Column, String, Predicate<Row>> filter) {
    if (!text.contains("=")) {
      throw new IllegalArgumentException(prefix + name + " takes a column, = and what to match");
    }
    String column =
        schema.columns().stream()
            .map(Column::name)
            .filter(candidate -> text.startsWith(candidate + "="))
            .min(Comparator.comparingInt(String::length))
            .orElse(text.substring(0, text.indexOf('=')));
    String operand = text.substring(column.length() + 1);
    boolean spaced = !column.equals(column.stripTrailing()) && schema.findColumn(column).isEmpty();
    return Options.under(
        prefix + name,
        () ->
            spaced
                ? filter.apply(schema.column(column.stripTrailing()), operand.stripLeading())
                : filter.apply(schema.column(column), operand));
  }

  private static Predicate<Row> equalTo(Column column, String text) {
    return Filters.equalTo(column, Values.parse(column, text));
  }

  /** Takes de-AT, and de_AT.UTF-8 as the environment has it. */
  private static Locale parseLocale(String text) {
    String tag = text.split("[.]", 2)[0].replace('_', '-');
    if (tag.matches("(?i)C|POSIX|root|und")) {
      return Locale.ROOT;
    }
    Locale locale = Locale.forLanguageTag(tag);
    if (locale.getLanguage().isEmpty()
        || Stream.of(Locale.getAvailableLocales())
            .map(Locale::getLanguage)
            .noneMatch(locale.getLanguage()::equals)) {
      throw new IllegalArgumentException(
          "no locale \"" + text + "\"; write a tag such as sv or de-AT");
    }
    return locale;
  }
}
