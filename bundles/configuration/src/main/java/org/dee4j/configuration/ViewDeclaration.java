package org.dee4j.configuration;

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
import org.dee4j.value.ValueType;
import org.dee4j.view.Filters;
import org.dee4j.view.Orders;
import org.dee4j.view.View;

/** A view, with the keys of {@code dee:view}. */
record ViewDeclaration(
    String name,
    String model,
    List<String> where,
    List<String> regex,
    List<String> sort,
    boolean descending,
    Optional<Locale> locale)
    implements Declaration {
  static ViewDeclaration of(Settings settings) {
    ViewDeclaration view =
        new ViewDeclaration(
            settings.name(),
            settings.required("model"),
            settings.repeated("where"),
            settings.repeated("regex"),
            settings.parsed("sort", Settings::split).orElse(List.of()),
            settings.flag("desc"),
            settings.parsed("locale", ViewDeclaration::parseLocale));
    settings.finish();
    if (view.sort.isEmpty() && (view.descending || view.locale.isPresent())) {
      throw new IllegalArgumentException("desc and locale need the key \"sort\"");
    }
    return view;
  }

  /** Made of the API's and the JDK's classes alone, so that the view outlasts this bundle. */
  Predicate<Row> filter(Schema schema) {
    return Stream.concat(
            where.stream().map(text -> condition("where", schema, text, ViewDeclaration::equalTo)),
            regex.stream().map(text -> condition("regex", schema, text, Filters::matching)))
        .reduce(Predicate::and)
        .orElse(Predicate.not(Predicate.isEqual(null)));
  }

  Optional<Comparator<Row>> order(Schema schema) {
    List<Column> keys = Settings.under("sort", () -> sort.stream().map(schema::column).toList());
    if (locale.isPresent() && keys.stream().noneMatch(key -> key.type().isText())) {
      throw new IllegalArgumentException("locale orders text, but no column of sort holds any");
    }
    Optional<Comparator<Row>> ascending =
        keys.stream().map(this::orderBy).reduce(Comparator::thenComparing);
    return descending ? ascending.map(Comparator::reversed) : ascending;
  }

  @Override
  public Optional<String> base() {
    return Optional.of(model);
  }

  @Override
  public void apply(Keepers keepers, Report report) {
    keepers.views.apply(this);
  }

  @Override
  public void withdraw(Keepers keepers, Report report) {
    keepers.close(name, keepers.services.catalog().models().get(name) instanceof View);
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
  private static Predicate<Row> condition(
      String key, Schema schema, String text, BiFunction<Column, String, Predicate<Row>> filter) {
    if (!text.contains("=")) {
      throw new IllegalArgumentException(key + " takes a column, = and what to match");
    }
    String column =
        schema.columns().stream()
            .map(Column::name)
            .filter(candidate -> text.startsWith(candidate + "="))
            .min(Comparator.comparingInt(String::length))
            .orElse(text.substring(0, text.indexOf('=')));
    String operand = text.substring(column.length() + 1);
    boolean spaced =
        !column.equals(column.stripTrailing())
            && schema.columns().stream().map(Column::name).noneMatch(column::equals);
    return Settings.under(
        key,
        () ->
            spaced
                ? filter.apply(schema.column(column.stripTrailing()), operand.stripLeading())
                : filter.apply(schema.column(column), operand));
  }

  private static Predicate<Row> equalTo(Column column, String text) {
    ValueType.Kind kind = column.type().kind();
    boolean asTyped =
        kind == ValueType.Kind.STRING
            || (kind == ValueType.Kind.OBJECT_PATH && text.startsWith("/"));
    return Filters.equalTo(column, asTyped ? text : column.type().parse(text));
  }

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
      throw new IllegalArgumentException("write a known tag, such as sv or de-AT");
    }
    return locale;
  }
}
