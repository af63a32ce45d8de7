package org.dee4j.shell;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;

/** What a command gives back, before it has a format. */
sealed interface Output {
  /** Prose, printed as it is. */
  record Text(String text) implements Output {}

  /** Rows of stored values. */
  record Rows(Schema schema, List<List<Object>> rows) implements Output {
    /** Rows of plain Java values, under columns written {@code name:type}. */
    static Rows of(List<String> columns, Stream<? extends List<?>> rows) {
      Schema schema = Schema.of(columns.toArray(String[]::new));
      return new Rows(schema, rows.map(row -> List.of(schema.check(row.toArray()))).toList());
    }

    /** A model's rows as of one moment, so that no lock is held while they are printed. */
    static Rows copyOf(Model model, Supplier<Stream<Row>> rows) {
      return model.read(() -> new Rows(model.schema(), rows.get().map(Row::values).toList()));
    }
  }

  /** One column, printed without a header unless a format is asked for. */
  record Lines(String column, List<String> lines) implements Output {}

  /** The changes of a model, printed as they happen. */
  record Changes(Model model) implements Output {}
}
