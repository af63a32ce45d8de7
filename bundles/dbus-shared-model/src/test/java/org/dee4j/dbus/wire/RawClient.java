package org.dee4j.dbus.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/** A client that sends whatever it is told to, and reads only when asked. */
final class RawClient implements AutoCloseable {
  private final SocketChannel channel;

  RawClient(String address) throws IOException {
    channel = Addresses.parse(address).get(0).connect();
  }

  static RawClient authenticated(String address) throws IOException {
    RawClient client = new RawClient(address);
    client.write("\0AUTH EXTERNAL\r\nDATA\r\nBEGIN\r\n");
    client.readLine();
    client.readLine();
    return client;
  }

  static byte[] frame(Outgoing message) {
    ByteBuffer bytes = ByteBuffer.allocate(message.size());
    message.copyTo(bytes, 0, 1);
    return bytes.array();
  }

  void write(String text) throws IOException {
    write(text.getBytes(ISO_8859_1));
  }

  void write(byte[] bytes) throws IOException {
    channel.write(ByteBuffer.wrap(bytes));
  }

  String ask(String line) throws IOException {
    write(line + "\r\n");
    return readLine();
  }

  /** Waits for a line; empty if the server hangs up instead. */
  String readLine() {
    StringBuilder line = new StringBuilder();
    ByteBuffer one = ByteBuffer.allocate(1);
    try {
      while (channel.read(one.clear()) > 0 && one.get(0) != '\n') {
        line.append((char) one.get(0));
      }
    } catch (IOException reset) {
      return "";
    }
    return line.toString().strip();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
