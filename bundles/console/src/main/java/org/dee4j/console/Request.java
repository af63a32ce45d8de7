package org.dee4j.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dee4j.console.Link.Frame;
import org.dee4j.console.Link.Kind;
import org.jline.terminal.Size;

/**
 * What {@code attach} first tells the server.
 *
 * @param folder where relative paths start
 * @param screen whether a person is looking at the output
 * @param terminal the type of the terminal, for a prompt
 */
record Request(Work work, Path folder, boolean screen, String terminal, Size size) {
  /** Goes up with any change to this or to the frames. */
  private static final int VERSION = 1;

  private static final int LARGEST = 64 << 20;

  void send(Link link) throws IOException {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(buffer);
    out.writeInt(VERSION);
    out.writeBoolean(screen);
    out.writeInt(size.getColumns());
    out.writeInt(size.getRows());
    List<String> texts =
        new ArrayList<>(
            List.of(folder.toString(), terminal, work.kind().name(), work.text(), work.source()));
    texts.addAll(work.arguments());
    for (String text : texts) {
      byte[] bytes = text.getBytes(UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
    byte[] whole = buffer.toByteArray();
    checkSize(whole.length);
    for (int at = 0; at < whole.length; at += Link.LONGEST_FRAME) {
      link.send(Frame.ofFirst(Kind.REQUEST, whole, at, whole.length - at));
    }
    link.send(Frame.of(Kind.REQUEST));
  }

  static Request receive(Link link) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(pieces(link)));
    if (in.readInt() != VERSION) {
      throw new ProtocolException(
          "the server is another version of dee4j; restart it, or attach with the one it runs");
    }
    boolean screen = in.readBoolean();
    Size size = new Size(in.readInt(), in.readInt());
    Path folder = Path.of(text(in));
    String terminal = text(in);
    List<String> arguments = new ArrayList<>();
    Work work = new Work(Work.Kind.valueOf(text(in)), text(in), text(in), arguments);
    while (in.available() > 0) {
      arguments.add(text(in));
    }
    return new Request(work, folder, screen, terminal, size);
  }

  private static byte[] pieces(Link link) throws IOException {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    Frame piece;
    do {
      piece = link.receive();
      if (piece.kind() != Kind.REQUEST) {
        throw piece.unexpected();
      }
      whole.write(piece.bytes());
      checkSize(whole.size());
    } while (piece.size() > 0);
    return whole.toByteArray();
  }

  private static String text(DataInputStream in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > in.available()) {
      throw new ProtocolException("the request is cut short");
    }
    return new String(in.readNBytes(length), UTF_8);
  }

  private static void checkSize(int bytes) throws ProtocolException {
    if (bytes > LARGEST) {
      throw new ProtocolException("the script is over 64 MiB; give it to \"attach -\" as input");
    }
  }
}
