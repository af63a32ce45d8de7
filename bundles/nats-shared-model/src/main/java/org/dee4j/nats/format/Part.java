package org.dee4j.nats.format;

import java.util.List;
import org.dee4j.gvariant.internal.Unpacker;

/** One message of the log: an entry, or a stretch of one that is too large for a message. */
public final class Part {
  /** What a message takes at most beside the entry's bytes. */
  public static final int OVERHEAD = 40;

  /** The sender of an entry that is not read back by the one who sent it. */
  public static final long ANONYMOUS = 0;

  private final long sender;
  private final long serial;
  private final int offset;
  private final int total;
  private final byte[] message;
  private final int from;

  private Part(byte[] message) {
    Unpacker in = Preamble.read(message);
    this.sender = in.word();
    this.serial = in.number();
    this.total = in.below(Integer.MAX_VALUE);
    this.offset = in.below(total);
    this.message = message;
    this.from = in.position();
    if (length() == 0 || length() > total - offset) {
      throw new IllegalArgumentException("its length does not fit its entry");
    }
  }

  public static Part decode(byte[] message) {
    return new Part(message);
  }

  /** The message for a stretch of an entry. */
  public static byte[] encode(long sender, long serial, byte[] entry, int offset, int length) {
    return Preamble.write((long) OVERHEAD + length)
        .word(sender)
        .number(serial)
        .number(entry.length)
        .number(offset)
        .raw(entry, offset, length)
        .drain();
  }

  public long sender() {
    return sender;
  }

  /** Counts the sender's entries. One that is sent again has a new serial. */
  public long serial() {
    return serial;
  }

  public byte[] message() {
    return message;
  }

  boolean isFirst() {
    return offset == 0;
  }

  public boolean isLast() {
    return offset + length() == total;
  }

  boolean follows(Part previous) {
    return serial == previous.serial
        && total == previous.total
        && offset == previous.offset + previous.length();
  }

  /** The entry of which these are all the parts. */
  static Unpacker join(List<Part> parts) {
    Part first = parts.get(0);
    if (parts.size() == 1) {
      return new Unpacker(first.message, first.from);
    }
    byte[] entry = new byte[first.total];
    parts.forEach(
        part -> System.arraycopy(part.message, part.from, entry, part.offset, part.length()));
    return new Unpacker(entry, 0);
  }

  private int length() {
    return message.length - from;
  }
}
