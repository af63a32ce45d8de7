package org.dee4j.swing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.dee4j.model.Row;

/**
 * A list in chunks that copies share until one of them writes, so a copy of a million rows costs
 * microseconds. A copy that no one edits may be read from any thread.
 */
final class RowList {
  static final int CHUNK_LIMIT = 1024;

  /** Only the list that holds the owner token may edit the rows. */
  private record Chunk(Object owner, List<RowCopy> rows) {}

  private final List<Chunk> chunks;

  /** For each chunk, the position after its last row. */
  private int[] ends;

  private Object owner = new Object();

  RowList() {
    this(new ArrayList<>(List.of(new Chunk(new Object(), List.of()))), new int[1]);
  }

  private RowList(List<Chunk> chunks, int[] ends) {
    this.chunks = chunks;
    this.ends = ends;
  }

  RowList copy() {
    owner = new Object();
    return new RowList(new ArrayList<>(chunks), ends.clone());
  }

  int size() {
    return ends[ends.length - 1];
  }

  RowCopy get(int position) {
    int chunk = chunkAt(Objects.checkIndex(position, size()));
    return chunks.get(chunk).rows.get(position - startOf(chunk));
  }

  /** Passes each handle with its position. */
  void forEachHandle(ObjIntConsumer<Row> action) {
    int position = 0;
    for (Chunk chunk : chunks) {
      for (RowCopy row : chunk.rows) {
        action.accept(row.handle(), position++);
      }
    }
  }

  void set(int position, RowCopy row) {
    int chunk = chunkAt(position);
    editable(chunk).set(position - startOf(chunk), row);
  }

  void add(int position, RowCopy row) {
    int chunk = position == size() ? ends.length - 1 : chunkAt(position);
    List<RowCopy> rows = editable(chunk);
    rows.add(position - startOf(chunk), row);
    shiftEnds(chunk, 1);
    if (rows.size() > CHUNK_LIMIT) {
      List<RowCopy> upperHalf = rows.subList(CHUNK_LIMIT / 2, rows.size());
      chunks.add(chunk + 1, new Chunk(owner, new ArrayList<>(upperHalf)));
      upperHalf.clear();
      recount();
    }
  }

  void remove(int position) {
    int chunk = chunkAt(position);
    List<RowCopy> rows = editable(chunk);
    rows.remove(position - startOf(chunk));
    shiftEnds(chunk, -1);
    if (ends.length > 1) {
      int lower = Math.max(0, chunk - 1);
      if (rows.isEmpty() || ends[lower + 1] - startOf(lower) <= CHUNK_LIMIT / 2) {
        editable(lower).addAll(chunks.remove(lower + 1).rows);
        recount();
      }
    }
  }

  /** The ends rise strictly, as only the chunk of an empty list is empty. */
  private int chunkAt(int position) {
    int found = Arrays.binarySearch(ends, position);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private int startOf(int chunk) {
    return chunk == 0 ? 0 : ends[chunk - 1];
  }

  private List<RowCopy> editable(int chunk) {
    if (!chunks.get(chunk).owner.equals(owner)) {
      chunks.set(chunk, new Chunk(owner, new ArrayList<>(chunks.get(chunk).rows)));
    }
    return chunks.get(chunk).rows;
  }

  private void shiftEnds(int from, int by) {
    for (int chunk = from; chunk < ends.length; chunk++) {
      ends[chunk] += by;
    }
  }

  private void recount() {
    ends = new int[chunks.size()];
    for (int chunk = 0; chunk < ends.length; chunk++) {
      ends[chunk] = startOf(chunk) + chunks.get(chunk).rows.size();
    }
  }
}
