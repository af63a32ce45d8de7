package org.dee4j.files;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.dee4j.model.Column;
import org.dee4j.model.Schema;

/** The names in a header, or the keys of JSON objects, and which column each stands for. */
final class ColumnNames {
  private static final Pattern PADDING = Pattern.compile("^[\\s\\p{Z}]+|[\\s\\p{Z}]+$");

  private final List<String> written;
  private final List<String> usable = new ArrayList<>();

  ColumnNames(List<String> written) {
    this.written = written;
    Set<String> reserved = new HashSet<>(written.stream().map(ColumnNames::trimmed).toList());
    for (String name : written) {
      String own = trimmed(name);
      if (own.isEmpty() || usable.contains(own)) {
        String stem = own.isEmpty() ? "c" + usable.size() : own;
        own = stem;
        for (int number = 2; !reserved.add(own); number++) {
          own = stem + "_" + number;
        }
      }
      usable.add(own);
    }
  }

  /** Names that a schema can have: no stray spaces, c2 for an empty third, a_2 for a second a. */
  List<String> usable() {
    return usable;
  }

  boolean isEmpty(int place) {
    return trimmed(written.get(place)).isEmpty();
  }

  boolean isMadeUp(int place) {
    return !trimmed(written.get(place)).equals(usable.get(place));
  }

  /** For each column of the schema, its place in the file, or -1. Exact names go first. */
  int[] placesOf(Schema schema) {
    int[] places = new int[schema.size()];
    Arrays.fill(places, -1);
    BitSet taken = new BitSet();
    match(schema, written, name -> name, places, taken);
    match(schema, usable, ColumnNames::trimmed, places, taken);
    match(schema, usable, ColumnNames::folded, places, taken);
    return places;
  }

  /** A name without what people vary: letter case, stray spaces, and the form of accents. */
  static String folded(String name) {
    return Normalizer.normalize(trimmed(name), Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
  }

  private static void match(
      Schema schema, List<String> names, UnaryOperator<String> key, int[] places, BitSet taken) {
    List<String> keys = names.stream().map(key).toList();
    for (Column column : schema.columns()) {
      String wanted = key.apply(column.name());
      for (int place = 0; place < keys.size() && places[column.index()] < 0; place++) {
        if (!taken.get(place) && keys.get(place).equals(wanted)) {
          places[column.index()] = place;
          taken.set(place);
        }
      }
    }
  }

  private static String trimmed(String name) {
    return PADDING.matcher(name).replaceAll("");
  }
}
