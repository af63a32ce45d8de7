package org.dee4j.dbus.messages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.BodyReader;
import org.dee4j.dbus.wire.BodyWriter;
import org.dee4j.dbus.wire.Received;

/** The names of interfaces, members and errors. */
public final class Protocol {
  public static final String MODEL = "com.canonical.Dee.Model";
  public static final String COMMIT = "Commit";
  public static final String CLONE = "Clone";
  public static final String INVALIDATE = "Invalidate";
  public static final String NO_SCHEMA = MODEL + ".NoSchemaError";

  public static final String PEER = "com.canonical.Dee.Peer";
  public static final String PING = "Ping";
  public static final String PONG = "Pong";
  public static final String BYE = "Bye";
  public static final String LIST = "List";

  public static final int VERSION = 1;
  public static final String REPLICA = "org.dee4j.Replica" + VERSION;
  public static final String OPEN = "Open";
  public static final String PAGE = "Page";
  public static final String SUBMIT = "Submit";
  public static final String CONTEXT = "Context";
  public static final String REFUSED = "Refused";

  public static final String BUS = "org.freedesktop.DBus";
  public static final String FAILED = BUS + ".Error.Failed";
  public static final String INVALID_ARGS = BUS + ".Error.InvalidArgs";
  public static final String LIMITS_EXCEEDED = BUS + ".Error.LimitsExceeded";
  public static final String UNKNOWN_METHOD = BUS + ".Error.UnknownMethod";

  /** A message takes no further row once it has this many bytes. */
  static final int PART_BYTES = 2 << 20;

  private Protocol() {}

  /** A body of strings. */
  public static Body strings(String... values) {
    BodyWriter body = new BodyWriter();
    Stream.of(values).forEach(body::writeString);
    return body.finish("s".repeat(values.length));
  }

  /** A body of one {@code as}. */
  public static Body stringArray(List<String> values) {
    BodyWriter body = new BodyWriter();
    SchemaCodec.writeStrings(body, values);
    return body.finish("as");
  }

  /** A reader for a message that must have one of these signatures. */
  static BodyReader open(Received message, String... signatures) {
    if (!List.of(signatures).contains(message.signature())) {
      throw new IllegalArgumentException(
          "its signature is \"" + message.signature() + "\", not \"" + signatures[0] + "\"");
    }
    return message.reader();
  }

  /** Reads an array whose elements have this alignment. */
  public static <T> List<T> readArray(BodyReader body, int alignment, Supplier<T> element) {
    List<T> elements = new ArrayList<>();
    for (int end = body.beginArray(alignment); body.hasMore(end); ) {
      elements.add(element.get());
    }
    return elements;
  }

  static <T> void writeArray(
      BodyWriter body, int alignment, Iterable<T> elements, Consumer<T> element) {
    int mark = body.beginArray(alignment);
    elements.forEach(element);
    body.endArray(mark);
  }

  /**
   * Writes an array of elements from an index on, until the part is full. Returns the next index.
   */
  static <T> int writePart(
      BodyWriter body, int alignment, List<T> elements, int from, Consumer<T> element) {
    int mark = body.beginArray(alignment);
    int next = from;
    while (next < elements.size() && (next == from || body.size() < PART_BYTES)) {
      element.accept(elements.get(next++));
    }
    body.endArray(mark);
    return next;
  }
}
