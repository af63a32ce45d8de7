package org.dee4j.files;

import java.util.Arrays;

/** Longs in chunks, so that growing copies none and needs no large free block. */
final class LongList {
  private static final int CHUNK_BITS = 10;
  private static final int CHUNK_SIZE = 1 << CHUNK_BITS;

  private long[][] chunks = new long[1][];
  private int size;

  int size() {
    return size;
  }

  long get(int index) {
    return chunks[index >> CHUNK_BITS][index & (CHUNK_SIZE - 1)];
  }

  void add(long value) {
    int chunk = size >> CHUNK_BITS;
    int slot = size & (CHUNK_SIZE - 1);
    if (slot == 0) {
      chunks = chunk < chunks.length ? chunks : Arrays.copyOf(chunks, 2 * chunk);
      chunks[chunk] = new long[CHUNK_SIZE];
    }
    chunks[chunk][slot] = value;
    size++;
  }
}
