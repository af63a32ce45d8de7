package org.dee4j.value;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** A stored {@code ay}, at one byte an element. */
final class ByteList extends AbstractList<Integer> implements RandomAccess {
  private final byte[] bytes;

  /** Takes the array over. */
  ByteList(byte[] bytes) {
    this.bytes = bytes;
  }

  static ByteList of(List<Object> elements) {
    byte[] bytes = new byte[elements.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = ((Integer) elements.get(i)).byteValue();
    }
    return new ByteList(bytes);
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
