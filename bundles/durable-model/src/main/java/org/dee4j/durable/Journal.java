package org.dee4j.durable;

import java.util.ArrayList;
import java.util.List;
import org.dee4j.value.ValueType;

/** The edits since the last checkpoint, encoded. */
final class Journal {
  private final List<byte[]> entries = new ArrayList<>();
  private final EditWriter writer;
  private long bytes;

  Journal(List<ValueType> types) {
    writer =
        new EditWriter(
            types,
            entry -> {
              entries.add(entry);
              bytes += entry.length;
            });
  }

  EditWriter writer() {
    return writer;
  }

  long bytes() {
    return bytes;
  }

  /** Returns the entries, and starts afresh. */
  List<byte[]> drain() {
    writer.finishEntry();
    List<byte[]> drained = List.copyOf(entries);
    entries.clear();
    bytes = 0;
    return drained;
  }
}
