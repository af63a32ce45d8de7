package org.dee4j.dbus.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freedesktop.dbus.connections.BusAddress;

/** Reads and writes D-Bus addresses. */
public final class Addresses {
  /** What fits in a socket address beside a NUL. */
  private static final int MAX_NAME_BYTES = 107;

  // An address is parsed before anything else of dbus-java's is used.
  static {
    Slf4jNotice.suppress();
  }

  private Addresses() {}

  /** The address of the abstract socket with this name. */
  public static String abstractSocket(String name) {
    return new Endpoint(true, name).toString();
  }

  /**
   * Checks that an address has an alternative that can be dialed or listened at.
   *
   * @throws IllegalArgumentException with the cause, and what is supported
   */
  public static void check(String address) {
    parse(address);
  }

  /** Where the environment says that the session bus is. Nothing is connected to. */
  public static Optional<String> sessionBus() {
    return sessionBus(System.getenv());
  }

  static Optional<String> sessionBus(Map<String, String> environment) {
    String given = environment.getOrDefault("DBUS_SESSION_BUS_ADDRESS", "");
    if (!given.isBlank()) {
      return Optional.of(given);
    }
    String folder = environment.getOrDefault("XDG_RUNTIME_DIR", "");
    if (folder.isEmpty() || !Files.exists(Path.of(folder, "bus"))) {
      return Optional.empty();
    }
    return Optional.of(new Endpoint(false, Path.of(folder, "bus").toString()).toString());
  }

  /** The supported alternatives, in order: at least one. */
  static List<Endpoint> parse(String address) {
    List<Endpoint> endpoints = new ArrayList<>();
    String problem = "it is empty";
    for (String alternative : address.split(";", -1)) {
      try {
        if (!alternative.isEmpty()) {
          endpoints.add(endpoint(alternative));
        }
      } catch (IllegalArgumentException e) {
        problem = String.valueOf(e.getMessage());
      }
    }
    if (endpoints.isEmpty()) {
      throw new IllegalArgumentException(
          "cannot use the address \"%s\": %s; use unix:path=FILE or unix:abstract=NAME"
              .formatted(address, problem));
    }
    return endpoints;
  }

  static String escape(String name) {
    StringBuilder escaped = new StringBuilder();
    for (byte code : name.getBytes(UTF_8)) {
      if (code > 0 && (Character.isLetterOrDigit(code) || "-_/.".indexOf(code) >= 0)) {
        escaped.append((char) code);
      } else {
        escaped.append('%').append(HexFormat.of().toHexDigits(code));
      }
    }
    return escaped.toString();
  }

  private static Endpoint endpoint(String alternative) {
    BusAddress parts;
    try {
      parts = BusAddress.of(alternative);
    } catch (RuntimeException e) {
      throw new IllegalArgumentException("it is not of the form transport:key=value", e);
    }
    if (!parts.isBusType("unix")) {
      throw new IllegalArgumentException("the transport " + parts.getType() + " is not supported");
    }
    boolean isAbstract = parts.hasParameter("abstract");
    if (isAbstract == parts.hasParameter("path")) {
      throw new IllegalArgumentException("it needs either a path or an abstract name");
    }
    byte[] name = unescape(parts.getParameterValue(isAbstract ? "abstract" : "path"));
    if (name.length == 0 || name.length > MAX_NAME_BYTES) {
      throw new IllegalArgumentException("a socket's name has 1 to " + MAX_NAME_BYTES + " bytes");
    }
    return new Endpoint(isAbstract, text(name));
  }

  private static byte[] unescape(String escaped) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int from = 0;
    for (int at = escaped.indexOf('%'); at >= 0; at = escaped.indexOf('%', from)) {
      bytes.writeBytes(escaped.substring(from, at).getBytes(UTF_8));
      from = at + 3;
      if (from > escaped.length()
          || !HexFormat.isHexDigit(escaped.charAt(at + 1))
          || !HexFormat.isHexDigit(escaped.charAt(at + 2))) {
        throw new IllegalArgumentException("a % is not followed by two hexadecimal digits");
      }
      bytes.write(HexFormat.fromHexDigits(escaped, at + 1, from));
    }
    bytes.writeBytes(escaped.substring(from).getBytes(UTF_8));
    return bytes.toByteArray();
  }

  private static String text(byte[] name) {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(name)).toString();
      if (text.indexOf(0) >= 0) {
        throw new IllegalArgumentException("the socket's name holds a NUL character");
      }
      return text;
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException("the socket's name is not valid UTF-8", e);
    }
  }
}
