package org.dee4j.nats;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;
import org.dee4j.nats.format.Part;
import org.dee4j.nats.server.LogStream;

/**
 * Appends entries to the log in parts, with no more under way than a window, so that a writer
 * neither floods the server nor crowds others out. An entry is under way until it is read back.
 */
final class Publisher {
  private static final int WINDOW_BYTES = 4 << 20;

  /** Keeps the number of small messages below what jnats will queue. */
  private static final int MESSAGE_COST = 1 << 10;

  /** With this many messages under way, further edits are better gathered into one. */
  private static final int BUSY = 4;

  private final LogStream log;
  private final long self;
  private final long firstSerial;
  private final Queue<Supplier<byte[]>> entries = new ArrayDeque<>();
  private byte[] entry = {};
  private int offset;
  private long serial;
  private long bytesUnderWay;
  private int messagesUnderWay;

  /** Goes on from an earlier one's serial, and takes no notice of what that has sent. */
  Publisher(LogStream log, long self, long lastSerial) {
    this.log = log;
    this.self = self;
    this.serial = lastSerial;
    this.firstSerial = lastSerial + 1;
  }

  LogStream log() {
    return log;
  }

  long lastSerial() {
    return serial;
  }

  /** The entry is encoded only when its turn comes. */
  void add(Supplier<byte[]> encoder) {
    entries.add(encoder);
    fillWindow();
  }

  boolean isBusy() {
    return messagesUnderWay >= BUSY;
  }

  boolean isIdle() {
    return messagesUnderWay == 0;
  }

  /** Hears of each message of the log, and tells whether it is one that was under way. */
  boolean readBack(Part part) {
    if (part.sender() != self || part.serial() < firstSerial || isIdle()) {
      return false;
    }
    messagesUnderWay--;
    bytesUnderWay -= MESSAGE_COST + (long) part.message().length;
    fillWindow();
    return true;
  }

  private void fillWindow() {
    while (bytesUnderWay < WINDOW_BYTES && (offset < entry.length || !entries.isEmpty())) {
      if (offset == entry.length) {
        entry = entries.remove().get();
        offset = 0;
        serial++;
      }
      int length = Math.min(entry.length - offset, log.maxMessageBytes() - Part.OVERHEAD);
      byte[] message = Part.encode(self, serial, entry, offset, length);
      offset += length;
      if (offset == entry.length) {
        entry = new byte[0];
        offset = 0;
      }
      messagesUnderWay++;
      bytesUnderWay += MESSAGE_COST + (long) message.length;
      log.append(message);
    }
  }
}
