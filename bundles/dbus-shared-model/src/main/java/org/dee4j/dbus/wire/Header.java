package org.dee4j.dbus.wire;

import java.nio.ByteOrder;
import org.dee4j.dbus.wire.Received.Kind;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/** The layout of a message's header, and the reading of one. */
final class Header {
  /** The bytes before the first field. They tell how long the whole message is. */
  static final int FIXED_BYTES = 16;

  static final int BODY_LENGTH_AT = 4;
  static final int SERIAL_AT = 8;
  static final int FIELDS_LENGTH_AT = 12;
  static final int VERSION = 1;
  static final int NO_REPLY_EXPECTED = 1;

  static final int PATH = 1;
  static final int INTERFACE = 2;
  static final int MEMBER = 3;
  static final int ERROR_NAME = 4;
  static final int REPLY_SERIAL = 5;
  static final int DESTINATION = 6;
  static final int SENDER = 7;
  static final int SIGNATURE = 8;

  static final ValueType PATH_TYPE = ValueType.of("o");
  static final ValueType NAME_TYPE = ValueType.of("s");
  static final ValueType SERIAL_TYPE = ValueType.of("u");
  static final ValueType SIGNATURE_TYPE = ValueType.of("g");

  private final ByteOrder order;
  private final int kindCode;
  private final int flags;
  private final long serial;
  private long replySerial;
  private String path = "";
  private String iface = "";
  private String member = "";
  private String errorName = "";
  private String destination = "";
  private String sender = "";
  private String signature = "";

  /** Reads a whole header, with the padding after it. */
  Header(byte[] bytes, ByteOrder order) {
    this.order = order;
    BodyReader reader = new BodyReader(bytes, bytes.length, order);
    reader.readByte();
    kindCode = reader.readByte();
    flags = reader.readByte();
    reader.readByte();
    reader.readInt();
    serial = Integer.toUnsignedLong(reader.readInt());
    for (int end = reader.beginArray(8); reader.hasMore(end); ) {
      readField(reader);
    }
  }

  /** The message with this body, or null for a kind from the future, which is to be ignored. */
  @Nullable Received with(byte[] body) {
    if (kindCode == 0 || serial == 0) {
      throw new MalformedMessageException("a message's kind or serial is 0");
    }
    for (Kind kind : Kind.values()) {
      if (kind.code == kindCode) {
        checkFields(kind, body);
        return new Received(
            kind,
            serial,
            replySerial,
            kind == Kind.CALL && (flags & NO_REPLY_EXPECTED) == 0,
            sender,
            destination,
            path,
            iface,
            member,
            errorName,
            signature,
            new Body(signature, body, body.length, order));
      }
    }
    return null;
  }

  private void readField(BodyReader reader) {
    reader.beginStruct();
    switch (reader.readByte()) {
      case PATH -> path = typed(reader, PATH_TYPE).readString();
      case INTERFACE -> iface = (String) reader.readVariant(NAME_TYPE);
      case MEMBER -> member = (String) reader.readVariant(NAME_TYPE);
      case ERROR_NAME -> errorName = (String) reader.readVariant(NAME_TYPE);
      case REPLY_SERIAL -> replySerial = (Long) reader.readVariant(SERIAL_TYPE);
      case DESTINATION -> destination = (String) reader.readVariant(NAME_TYPE);
      case SENDER -> sender = (String) reader.readVariant(NAME_TYPE);
      case SIGNATURE -> signature = typed(reader, SIGNATURE_TYPE).readSignature();
      default -> reader.readVariant();
    }
  }

  /** Enters a variant, for text that receivers only compare, and so need not pay to have parsed. */
  private static BodyReader typed(BodyReader reader, ValueType type) {
    if (!reader.readSignature().equals(type.toString())) {
      throw new MalformedMessageException("a header field is not of the type " + type);
    }
    return reader;
  }

  private void checkFields(Kind kind, byte[] body) {
    boolean complete =
        switch (kind) {
          case CALL -> !path.isEmpty() && !member.isEmpty();
          case REPLY -> replySerial != 0;
          case ERROR -> replySerial != 0 && !errorName.isEmpty();
          case SIGNAL -> !path.isEmpty() && !iface.isEmpty() && !member.isEmpty();
        };
    if (!complete) {
      throw new MalformedMessageException("a header lacks a field that every " + kind + " has");
    }
    if (signature.isEmpty() && body.length > 0) {
      throw new MalformedMessageException("a message has a body but no signature");
    }
  }
}
