package org.dee4j.dbus.wire;

/**
 * A message that has arrived, its body not yet decoded. A text that it lacks is empty, and a serial
 * that it lacks is 0.
 */
public record Received(
    Kind kind,
    long serial,
    long replySerial,
    boolean expectsReply,
    String sender,
    String destination,
    String path,
    String iface,
    String member,
    String errorName,
    String signature,
    Body body) {

  /** The kinds of message. */
  public enum Kind {
    CALL(1),
    REPLY(2),
    ERROR(3),
    SIGNAL(4);

    final int code;

    Kind(int code) {
      this.code = code;
    }
  }

  /** A new reader at the first argument. */
  public BodyReader reader() {
    return body.reader();
  }

  /** The bytes of the body. */
  public int size() {
    return body.size();
  }

  /** What an error says of itself; empty if it says nothing readable. */
  public String errorText() {
    try {
      return signature.startsWith("s") ? reader().readString() : "";
    } catch (MalformedMessageException e) {
      return "";
    }
  }
}
