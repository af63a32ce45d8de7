package org.dee4j.durable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dee4j.model.Schema;
import org.dee4j.spi.DurableBackend;
import org.dee4j.spi.DurableStore;
import org.dee4j.spi.RowStore;

/** What the tests do with stores and their folders. */
final class Stores {
  static final Schema NOTES = Schema.of("number:i", "text:s");

  private Stores() {}

  static DurableBackend backendIn(Path folder) {
    return new FolderBackend(Map.of("dee4j.data", folder.toString())::get);
  }

  /** Appends to a store of {@link #NOTES} from which no row was removed. */
  static void append(RowStore store, String text) {
    store.insert(store.size(), store.size(), new Object[] {store.size(), text});
  }

  static void flush(DurableStore store, long seqnum) {
    store.checkpoint(store.schema(), seqnum).write();
  }

  static List<List<Object>> rowsOf(DurableStore store) {
    return Arrays.stream(store.ids(0, store.size()))
        .mapToObj(
            id ->
                IntStream.range(0, store.schema().size()).mapToObj(c -> store.get(id, c)).toList())
        .toList();
  }

  static List<List<Object>> rowsOf(DurableBackend backend, String name) {
    try (DurableStore store = backend.open(name)) {
      return rowsOf(store);
    }
  }

  /** Each file's bytes, in hexadecimal, by its name. */
  static Map<String, String> filesIn(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(
            file.getFileName().toString(), HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return contents;
  }
}
