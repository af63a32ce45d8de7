package org.dee4j.value;

import java.util.AbstractList;
import java.util.RandomAccess;

/** A stored {@code ay}, at one byte an element. */
final class ByteList extends AbstractList<Integer> implements RandomAccess {
  private final byte[] bytes;

  /** Takes the array over. */
  ByteList(byte[] bytes) {
    this.bytes = bytes;
  }

  @Override
  public Integer get(int index) {
    return bytes[index] & 0xff;
  }

  @Override
  public int size() {
    return bytes.length;
  }
}
