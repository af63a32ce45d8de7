package org.dee4j.files;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * References in chunks, each as young as what it holds. One large array would be old, and have the
 * collector track every store into it.
 */
final class ObjectList {
  private static final int CHUNK_BITS = 10;
  private static final int CHUNK_SIZE = 1 << CHUNK_BITS;

  private @Nullable Object[][] chunks = new Object[1][];
  private int size;

  int size() {
    return size;
  }

  @Nullable Object get(int index) {
    return chunks[index >> CHUNK_BITS][index & (CHUNK_SIZE - 1)];
  }

  void set(int index, @Nullable Object value) {
    chunks[index >> CHUNK_BITS][index & (CHUNK_SIZE - 1)] = value;
  }

  void add(@Nullable Object value) {
    if ((size & (CHUNK_SIZE - 1)) == 0) {
      int chunk = size >> CHUNK_BITS;
      chunks = chunk < chunks.length ? chunks : Arrays.copyOf(chunks, 2 * chunk);
      chunks[chunk] = new Object[CHUNK_SIZE];
    }
    set(size++, value);
  }
}
