package org.dee4j.shell;

import java.util.List;
import org.dee4j.model.Column;
import org.dee4j.model.Model;
import org.dee4j.model.Models;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.options.internal.Values;

/** Commands that create, edit and print models. */
final class ModelCommands {
  private final Services services;

  ModelCommands(Services services) {
    this.services = services;
  }

  List<Command> all() {
    return List.of(
        Command.change(
                "create NEW COLUMN:TYPE...",
                "Creates a model; types are GVariant's, such as s, i, d, b or as",
                this::create)
            .option(
                "--backend BACKEND", "where the rows are kept; memory, the default, or durable"),
        Command.change("append MODEL VALUE...", "Adds a row at the end", this::append),
        Command.change(
            "insert MODEL POSITION VALUE...",
            "Adds a row at a position, from 0; past the end it appends",
            this::insert),
        Command.change("set MODEL POSITION COLUMN VALUE", "Sets a cell", this::set),
        Command.change("remove MODEL POSITION", "Removes a row", this::remove),
        Command.change(
            "clear MODEL",
            "Removes all rows; through a view, those that it shows",
            arguments -> model(arguments).clear()),
        Command.query("rows MODEL", "Prints the rows", this::rows)
            .option("--limit N", "at most this many"),
        Command.query(
            "watch MODEL",
            "Prints each change until Ctrl-C, or until the model closes",
            arguments -> new Output.Changes(model(arguments))));
  }

  private void create(Arguments arguments) {
    Schema schema = Schema.of(arguments.from(1).toArray(String[]::new));
    String backend = arguments.option("--backend").orElse(Models.MEMORY);
    services.requireFree(arguments.get(0));
    services.catalog().create(arguments.get(0), schema, backend);
  }

  private void append(Arguments arguments) {
    Model model = model(arguments);
    model.append(Values.parseRow(model.schema(), arguments.from(1)));
  }

  private void insert(Arguments arguments) {
    Model model = model(arguments);
    model.insert(position(arguments), Values.parseRow(model.schema(), arguments.from(2)));
  }

  private void set(Arguments arguments) {
    Model model = model(arguments);
    Column column = model.column(arguments.get(2));
    Object value = Values.parse(column, arguments.get(3));
    model.set(row(model, arguments), column.index(), value);
  }

  private void remove(Arguments arguments) {
    Model model = model(arguments);
    model.remove(row(model, arguments));
  }

  private Output rows(Arguments arguments) {
    Model model = model(arguments);
    int limit = arguments.limit();
    return Output.Rows.copyOf(model, () -> model.rows(0, limit).stream());
  }

  private Model model(Arguments arguments) {
    return services.catalog().model(arguments.get(0));
  }

  private static Row row(Model model, Arguments arguments) {
    int position = position(arguments);
    return model.read(
        () -> {
          if (position >= model.size()) {
            throw new IllegalArgumentException(
                "\""
                    + arguments.get(0)
                    + "\" has no row "
                    + arguments.get(1)
                    + "; "
                    + (model.isEmpty()
                        ? "it is empty"
                        : "its positions are 0 to " + (model.size() - 1)));
          }
          return model.rowAt(position);
        });
  }

  private static int position(Arguments arguments) {
    return Arguments.natural("the position", arguments.get(1));
  }
}
