package org.dee4j.runtime.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.dee4j.model.Row;
import org.dee4j.model.Tag;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.Handover;
import org.jspecify.annotations.Nullable;

/** The tags of one table. */
final class Tags {
  private final Table table;
  private final List<RowTag<?>> tags = new CopyOnWriteArrayList<>();

  Tags(Table table) {
    this.table = table;
  }

  <T> Tag<T> add(Consumer<? super T> destroy) {
    RowTag<T> tag = new RowTag<>(destroy);
    tags.add(tag);
    return tag;
  }

  void rowRemoved(int id) {
    if (!tags.isEmpty()) {
      tags.forEach(tag -> tag.replace(id, null));
    }
  }

  void evict(Predicate<Object> hasLeft) {
    tags.forEach(tag -> tag.evict(hasLeft));
  }

  void close() {
    tags.forEach(RowTag::close);
  }

  /** The read lock keeps a row from going meanwhile; the monitor keeps readers from each other. */
  private final class RowTag<T> implements Tag<T> {
    private final Consumer<? super T> destroy;
    private final List<@Nullable T> values = new ArrayList<>();

    /** A tag goes with the bundle that made it, since a value may hide its classes in a list. */
    private final Handover handover = Handover.now();

    private boolean closed;

    RowTag(Consumer<? super T> destroy) {
      this.destroy = destroy;
    }

    @Override
    public Optional<T> get(Row row) {
      return table.lock().read(() -> Optional.ofNullable(valueOf(table.idOf(row))));
    }

    @Override
    public void set(Row row, T value) {
      requireNonNull(value, "a tag's value; use clear to unset it");
      table.lock().reading(() -> dispose(exchangeIfOpen(table.idOf(row), value)));
    }

    @Override
    public void clear(Row row) {
      table.lock().reading(() -> dispose(exchangeIfOpen(table.idOf(row), null)));
    }

    @Override
    public void close() {
      table
          .lock()
          .reading(
              () -> {
                tags.remove(this);
                takeAll().forEach(this::dispose);
              });
    }

    void replace(int id, @Nullable T value) {
      dispose(exchange(id, value));
    }

    /** Called under the write lock. */
    void evict(Predicate<Object> hasLeft) {
      if (hasLeft.test(destroy) || hasLeft.test(handover)) {
        close();
      }
      for (int id = 0; id < values.size(); id++) {
        T value = values.get(id);
        if (value != null && hasLeft.test(value)) {
          replace(id, null);
        }
      }
    }

    private synchronized @Nullable T valueOf(int id) {
      checkOpen();
      return id < values.size() ? values.get(id) : null;
    }

    private synchronized @Nullable T exchangeIfOpen(int id, @Nullable T value) {
      checkOpen();
      return exchange(id, value);
    }

    private synchronized @Nullable T exchange(int id, @Nullable T value) {
      while (value != null && values.size() <= id) {
        values.add(null);
      }
      return id < values.size() ? values.set(id, value) : null;
    }

    private synchronized List<T> takeAll() {
      closed = true;
      List<T> all = values.stream().filter(Objects::nonNull).toList();
      values.clear();
      return all;
    }

    private void checkOpen() {
      if (closed) {
        throw new IllegalStateException("the tag is closed");
      }
    }

    private void dispose(@Nullable T value) {
      if (value != null) {
        Callbacks.run("a tag's destroy callback", () -> destroy.accept(value));
      }
    }
  }
}
