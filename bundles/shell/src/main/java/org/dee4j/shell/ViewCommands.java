package org.dee4j.shell;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.dee4j.model.Column;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.view.Filters;
import org.dee4j.view.Orders;
import org.dee4j.view.ViewBuilder;

/** The command that opens views. */
final class ViewCommands {
  private final Services services;

  ViewCommands(Services services) {
    this.services = services;
  }

  List<Command> all() {
    return List.of(
        Command.change("view NEW MODEL", "Opens a live view: filtered, sorted or both", this::view)
            .repeatedOption("--where COLUMN=VALUE", "only rows with this value")
            .repeatedOption("--regex COLUMN=PATTERN", "only rows whose text holds a match")
            .repeatedOption("--sort COLUMN", "order by this column")
            .option("--desc", "largest first")
            .option("--locale TAG", "order text as this language does, such as sv or de-AT"));
  }

  private void view(Arguments arguments) throws IOException {
    Model source = services.catalog().model(arguments.get(1));
    Schema schema = source.schema();
    ViewBuilder builder = services.views().get().of(source);
    for (String text : arguments.all("--where")) {
      Condition condition = Condition.parse(schema, "--where", text);
      builder =
          builder.where(
              Filters.equalTo(
                  condition.column(), Values.parse(condition.column(), condition.operand())));
    }
    for (String text : arguments.all("--regex")) {
      builder = builder.where(matching(Condition.parse(schema, "--regex", text)));
    }
    builder = order(schema, arguments).map(builder::sortedBy).orElse(builder);
    services.addModel(arguments.get(0), builder::open);
  }

  private static Predicate<Row> matching(Condition condition) {
    try {
      return Filters.matching(condition.column(), condition.operand());
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "--regex \"" + e.getPattern() + "\" is malformed: " + e.getDescription(), e);
    }
  }

  private static Optional<Comparator<Row>> order(Schema schema, Arguments arguments) {
    List<Column> keys = arguments.all("--sort").stream().map(schema::column).toList();
    for (String option : List.of("--desc", "--locale")) {
      if (keys.isEmpty() && arguments.has(option)) {
        throw new IllegalArgumentException(
            option + " needs a column to order by; add --sort COLUMN");
      }
    }
    Optional<Locale> locale = arguments.option("--locale").map(ViewCommands::locale);
    // With no text among the keys, collation is asked for all the same, and says why it cannot be.
    boolean anyText = keys.stream().anyMatch(key -> key.type().isText());
    return keys.stream()
        .map(
            key ->
                locale.isPresent() && (key.type().isText() || !anyText)
                    ? Orders.collated(key, locale.get())
                    : Orders.by(key))
        .reduce(Comparator::thenComparing)
        .map(order -> arguments.has("--desc") ? order.reversed() : order);
  }

  /** Takes de-AT, and de_AT.UTF-8 as the environment has it. */
  private static Locale locale(String text) {
    String tag = text.replaceFirst("\\..*", "").replace('_', '-');
    if (Stream.of("C", "POSIX", "root", "und").anyMatch(tag::equalsIgnoreCase)) {
      return Locale.ROOT;
    }
    Locale locale = Locale.forLanguageTag(tag);
    boolean known =
        !locale.getLanguage().isEmpty()
            && Stream.of(Locale.getAvailableLocales())
                .anyMatch(other -> other.getLanguage().equals(locale.getLanguage()));
    if (!known) {
      throw new IllegalArgumentException(
          "no locale \"" + text + "\"; write a tag such as sv or de-AT");
    }
    return locale;
  }

  /** The two sides of {@code COLUMN=OPERAND}. Either may hold an equals sign itself. */
  private record Condition(Column column, String operand) {
    static Condition parse(Schema schema, String option, String text) {
      int first = text.indexOf('=');
      if (first < 0) {
        throw new IllegalArgumentException(
            option + " takes a column, = and what to match, not \"" + text + "\"");
      }
      int split = first;
      while (split >= 0 && schema.findColumn(text.substring(0, split)).isEmpty()) {
        split = text.indexOf('=', split + 1);
      }
      split = Math.max(split, first);
      return new Condition(schema.column(text.substring(0, split)), text.substring(split + 1));
    }
  }
}
