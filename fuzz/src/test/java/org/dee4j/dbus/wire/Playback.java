package org.dee4j.dbus.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;

/** A peer that sends these bytes, a few at a time, and then hangs up. */
final class Playback implements Duplex {
  private final ByteBuffer unsent;
  private final int bytesPerRead;
  private final StringBuilder heard = new StringBuilder();

  Playback(byte[] bytes, int bytesPerRead) {
    this.unsent = ByteBuffer.wrap(bytes);
    this.bytesPerRead = bytesPerRead;
  }

  String heard() {
    return heard.toString();
  }

  @Override
  public int read(ByteBuffer target) {
    int count = Math.min(bytesPerRead, Math.min(unsent.remaining(), target.remaining()));
    target.put(unsent.slice().limit(count));
    unsent.position(unsent.position() + count);
    return count == 0 ? -1 : count;
  }

  @Override
  public int write(ByteBuffer source) {
    int count = source.remaining();
    heard.append(US_ASCII.decode(source));
    return count;
  }

  @Override
  public void awaitReadable(long millis) {
    throw new AssertionError("it waits for a peer that has hung up");
  }
}
