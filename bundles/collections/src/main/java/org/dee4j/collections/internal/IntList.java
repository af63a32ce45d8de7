package org.dee4j.collections.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;

/** A growable list of ints. */
public final class IntList {
  private int[] values = {};
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  public void set(int index, int value) {
    values[Objects.checkIndex(index, size)] = value;
  }

  public void add(int value) {
    if (size == values.length) {
      values = Capacity.covering(values, size);
    }
    values[size++] = value;
  }

  public int removeLast() {
    return values[--size];
  }

  public void clear() {
    size = 0;
  }

  /** Sorts the values, and drops repeats. */
  public void sortDistinct() {
    if (size > 1) {
      Arrays.sort(values, 0, size);
    }
    int kept = Math.min(size, 1);
    for (int i = 1; i < size; i++) {
      if (values[i] != values[kept - 1]) {
        values[kept++] = values[i];
      }
    }
    size = kept;
  }

  public void forEach(IntConsumer action) {
    for (int i = 0; i < size; i++) {
      action.accept(values[i]);
    }
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
