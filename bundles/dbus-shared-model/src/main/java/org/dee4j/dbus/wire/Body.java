package org.dee4j.dbus.wire;

import java.nio.ByteOrder;

/** The encoded arguments of a message. Immutable, so many connections can send the same one. */
public final class Body {
  public static final Body EMPTY = new Body("", new byte[0], 0, ByteOrder.LITTLE_ENDIAN);

  private final String signature;
  private final byte[] bytes;
  private final int size;
  private final ByteOrder order;

  /** Takes the array over. */
  Body(String signature, byte[] bytes, int size, ByteOrder order) {
    this.signature = signature;
    this.bytes = bytes;
    this.size = size;
    this.order = order;
  }

  public String signature() {
    return signature;
  }

  public int size() {
    return size;
  }

  /** A new reader at the first argument. */
  public BodyReader reader() {
    return new BodyReader(bytes, size, order);
  }

  /** The array itself, which may be longer than {@link #size}. */
  byte[] bytes() {
    return bytes;
  }

  ByteOrder order() {
    return order;
  }
}
