package org.dee4j.dbus.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.dee4j.dbus.wire.Received.Kind;
import org.dee4j.value.ValueType;

/**
 * A message to send. Immutable, so it can go out on many connections. An empty destination means
 * none. The caller answers for the syntax of names and paths; a message over 128 MiB is refused
 * with {@link IllegalArgumentException}.
 */
public final class Outgoing {
  private final Body header;
  private final Body body;

  private Outgoing(Body header, Body body) {
    this.header = header;
    this.body = body;
    if (size() > WireTypes.MAX_MESSAGE_BYTES) {
      throw new IllegalArgumentException("a message passes D-Bus's limit of 128 MiB");
    }
  }

  public static Outgoing call(
      String destination, String path, String iface, String member, Body body) {
    return new Draft(Kind.CALL, 0, body).about(path, iface, member).to(destination);
  }

  public static Outgoing callWithoutReply(
      String destination, String path, String iface, String member, Body body) {
    return Draft.unanswered(Kind.CALL, body).about(path, iface, member).to(destination);
  }

  public static Outgoing signal(
      String destination, String path, String iface, String member, Body body) {
    return Draft.unanswered(Kind.SIGNAL, body).about(path, iface, member).to(destination);
  }

  /** The answer to a call. Whether it wants one is for the caller to check. */
  public static Outgoing reply(Received call, Body body) {
    return Draft.unanswered(Kind.REPLY, body).answering(call);
  }

  public static Outgoing error(Received call, String name, String text) {
    BodyWriter body = new BodyWriter();
    body.writeString(text.replace('\0', ' '));
    return Draft.unanswered(Kind.ERROR, body.finish("s"))
        .with(Header.ERROR_NAME, Header.NAME_TYPE, name)
        .answering(call);
  }

  /** The bytes of the whole message. */
  int size() {
    return header.size() + body.size();
  }

  /** Copies as much of the message as fits, from this offset on. */
  void copyTo(ByteBuffer target, int offset, int serial) {
    int at = offset;
    if (at < header.size()) {
      ByteBuffer numbered = ByteBuffer.wrap(header.bytes().clone()).order(header.order());
      numbered.putInt(Header.SERIAL_AT, serial);
      int length = Math.min(header.size() - at, target.remaining());
      target.put(numbered.array(), at, length);
      at += length;
    }
    if (at >= header.size()) {
      target.put(body.bytes(), at - header.size(), Math.min(size() - at, target.remaining()));
    }
  }

  /** A header while its fields are written. */
  private static final class Draft {
    private final BodyWriter writer;
    private final Body body;
    private final int fields;

    Draft(Kind kind, int flags, Body body) {
      this.body = body;
      writer = new BodyWriter(body.order());
      writer.writeByte(body.order().equals(ByteOrder.LITTLE_ENDIAN) ? 'l' : 'B');
      writer.writeByte(kind.code);
      writer.writeByte(flags);
      writer.writeByte(Header.VERSION);
      writer.writeInt(body.size());
      writer.writeInt(0); // Each connection puts its own serial here.
      fields = writer.beginArray(8);
    }

    static Draft unanswered(Kind kind, Body body) {
      return new Draft(kind, Header.NO_REPLY_EXPECTED, body);
    }

    Draft about(String path, String iface, String member) {
      return with(Header.PATH, Header.PATH_TYPE, path)
          .with(Header.INTERFACE, Header.NAME_TYPE, iface)
          .with(Header.MEMBER, Header.NAME_TYPE, member);
    }

    Draft with(int field, ValueType type, Object value) {
      if (!"".equals(value)) {
        writer.beginStruct();
        writer.writeByte(field);
        writer.writeVariant(type, value);
      }
      return this;
    }

    Outgoing answering(Received call) {
      return with(Header.REPLY_SERIAL, Header.SERIAL_TYPE, call.serial()).to(call.sender());
    }

    Outgoing to(String destination) {
      with(Header.DESTINATION, Header.NAME_TYPE, destination);
      with(Header.SIGNATURE, Header.SIGNATURE_TYPE, body.signature());
      writer.endArray(fields);
      writer.beginStruct();
      return new Outgoing(writer.finish(""), body);
    }
  }
}
