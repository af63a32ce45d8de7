package org.dee4j.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The test data beside this package. */
final class Samples {
  /** A text that GLib reads, and how its value is printed here. */
  record Spelling(String text, String printed) {}

  private Samples() {}

  static List<Spelling> spellings() {
    return read("spellings.txt")
        .lines()
        .map(line -> line.split(" => "))
        .map(sides -> new Spelling(sides[0], sides[1]))
        .toList();
  }

  /** Whole libdee models, one a line. */
  static List<String> printedByGlib() {
    return read("printed-by-glib.txt").lines().toList();
  }

  private static String read(String name) {
    try (InputStream in = Samples.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
