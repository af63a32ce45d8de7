package org.dee4j.files;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.dee4j.model.Column;
import org.dee4j.model.Schema;

/** The names on the first line of a CSV or TSV file, and which column each stands for. */
final class Header {
  private static final Pattern PADDING = Pattern.compile("^[\\s\\p{Z}]+|[\\s\\p{Z}]+$");

  private final Path file;
  private final Line line;

  Header(Path file, Line line) {
    this.file = file;
    this.line = line;
  }

  /** The names without stray spaces. */
  List<String> names() {
    return line.texts().stream().map(Header::trimmed).toList();
  }

  /** Refuses names that no schema can have. */
  void checkNames() throws LoadException {
    List<String> names = names();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (name.isEmpty() || names.indexOf(name) < i) {
        throw new LoadException(
            file,
            line.number(),
            String.valueOf(i + 1),
            (name.isEmpty() ? "the header has no name here" : "the header repeats \"" + name + "\"")
                + "; give each column a name of its own, remove any title above the header,"
                + " or use --no-header if there is none");
      }
    }
  }

  /** For each column of the schema, its place in the file, or -1. Exact names go first. */
  int[] placesOf(Schema schema) {
    int[] places = new int[schema.size()];
    Arrays.fill(places, -1);
    BitSet taken = new BitSet();
    for (UnaryOperator<String> key :
        List.<UnaryOperator<String>>of(name -> name, Header::trimmed, Header::folded)) {
      List<String> keys = line.texts().stream().map(key).toList();
      for (Column column : schema.columns()) {
        int place = keys.indexOf(key.apply(column.name()));
        if (places[column.index()] < 0 && place >= 0 && !taken.get(place)) {
          places[column.index()] = place;
          taken.set(place);
        }
      }
    }
    return places;
  }

  LoadException lacks(Column column) {
    return new LoadException(
        file,
        line.number(),
        "no column \""
            + column.name()
            + "\" in the header ("
            + String.join(", ", names())
            + "); use --no-header if this line is a row");
  }

  LoadException surplus(int place, Schema schema) {
    return new LoadException(
        file,
        line.number(),
        '"' + names().get(place) + '"',
        "the model has no such column, or the header repeats it; the columns are "
            + schema
            + "; use --no-header if this line is a row");
  }

  private static String trimmed(String name) {
    return PADDING.matcher(name).replaceAll("");
  }

  private static String folded(String name) {
    return Normalizer.normalize(trimmed(name), Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
  }
}
