package org.dee4j.shell;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import org.dee4j.files.Format;
import org.dee4j.model.Column;
import org.dee4j.model.Model;
import org.dee4j.model.ModelListener;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.model.Subscription;
import org.dee4j.value.Variant;
import org.jspecify.annotations.Nullable;

/** Carries a model's events to the thread that prints them, so a slow screen holds up no writer. */
final class ChangeFeed implements ModelListener, AutoCloseable {
  static final Schema SCHEMA = Schema.of("event:s", "position:i", "from:mi", "row:a{sv}");

  private static final int MAX_BACKLOG = 500_000;
  private static final Change END = new Change("", 0, Optional.empty(), SCHEMA, List.of());

  /** An event, with the row's values as they were then. */
  record Change(
      String event, int position, Optional<Integer> from, Schema schema, List<Object> values) {
    private static final String LAYOUT = "%-7s  %8s  %6s  %s";
    static final String HEADER = LAYOUT.formatted("event", "position", "from", "row");

    String asLine() {
      String row =
          schema.columns().stream()
              .map(
                  column ->
                      column.name() + "=" + Format.cell(column.type(), values.get(column.index())))
              .collect(Collectors.joining(GAP));
      return LAYOUT.formatted(
          event, position, from.map(String::valueOf).orElse(""), Screen.escaped(row));
    }

    List<Object> asRow() {
      Map<String, Variant> row = new LinkedHashMap<>();
      for (Column column : schema.columns()) {
        row.put(column.name(), Variant.of(column.type(), values.get(column.index())));
      }
      return List.of(event, position, from, row);
    }
  }

  private static final String GAP = "  ";

  private final BlockingQueue<Change> backlog = new LinkedBlockingQueue<>();
  private final Subscription subscription;
  private volatile boolean overflowed;

  ChangeFeed(Model model) {
    subscription = model.subscribe(this);
  }

  /** Waits for the next change. Null once the model has closed or this thread is interrupted. */
  @Nullable Change take() throws IOException {
    Change change;
    try {
      change = backlog.take();
    } catch (InterruptedException e) {
      // This is how a watch is meant to end. Left set, the flag would close the session's output.
      return null;
    }
    if (!change.equals(END)) {
      return change;
    }
    if (overflowed) {
      throw new IOException(
          "the watch fell more than " + MAX_BACKLOG + " changes behind the model");
    }
    return null;
  }

  @Override
  public void rowAdded(Row row, int position) {
    add("added", row, position, Optional.empty());
  }

  @Override
  public void rowChanged(Row row, int position) {
    add("changed", row, position, Optional.empty());
  }

  @Override
  public void rowMoved(Row row, int from, int to) {
    add("moved", row, to, Optional.of(from));
  }

  @Override
  public void rowRemoved(Row row, int position) {
    add("removed", row, position, Optional.empty());
  }

  @Override
  public void closed() {
    backlog.add(END);
  }

  @Override
  public void close() {
    subscription.close();
  }

  private void add(String event, Row row, int position, Optional<Integer> from) {
    if (!overflowed) {
      overflowed = backlog.size() >= MAX_BACKLOG;
      backlog.add(overflowed ? END : new Change(event, position, from, row.schema(), row.values()));
    }
  }
}
