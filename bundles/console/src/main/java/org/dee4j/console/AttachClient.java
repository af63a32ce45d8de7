package org.dee4j.console;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.ToIntBiFunction;
import org.dee4j.console.Link.Frame;
import org.dee4j.console.Link.Kind;
import org.jline.terminal.Size;

/**
 * {@code attach}: lends this process's streams to a session in the server, and gives its status.
 * The launcher calls it with no framework. To end the session early, the process just exits.
 */
public final class AttachClient implements ToIntBiFunction<SocketChannel, List<String>> {
  private final InputStream stdin = new FileInputStream(FileDescriptor.in);
  private final Sink stdout = Sink.forResults(new FileOutputStream(FileDescriptor.out));
  private final Messages messages = new Messages(new FileOutputStream(FileDescriptor.err));
  private final Executor reader = Executors.newSingleThreadExecutor();

  /** Takes the command line after {@code attach}, which the launcher has checked. */
  @Override
  public int applyAsInt(SocketChannel socket, List<String> arguments) {
    boolean screen = Boolean.getBoolean("dee4j.screen");
    Path folder = Path.of("").toAbsolutePath();
    try (Link link = new Link(socket)) {
      Work work = Work.of(arguments, screen && Boolean.getBoolean("dee4j.keyboard"));
      if (work.kind() != Work.Kind.PROMPT) {
        return converse(link, new Request(work, folder, screen, "", new Size()), () -> {});
      }
      try (LentTerminal terminal = new LentTerminal(link)) {
        Request request = new Request(work, folder, true, terminal.type(), terminal.size());
        return converse(link, request, terminal::lend);
      }
    } catch (IOException e) {
      messages.error(Messages.describe(e));
      return 1;
    }
  }

  /**
   * Relays until the session ends.
   *
   * @param accepted runs at the server's first answer; until then, Ctrl-C ends the wait
   */
  private int converse(Link link, Request request, Runnable accepted) throws IOException {
    try {
      request.send(link);
      Frame frame = link.receive();
      accepted.run();
      for (; frame.kind() != Kind.EXIT; frame = link.receive()) {
        switch (frame.kind()) {
          case STDOUT -> stdout.write(frame.bytes());
          case STDERR -> messages.stream().write(frame.bytes());
          case READ -> reader.execute(() -> sendInput(link));
          default -> throw frame.unexpected();
        }
      }
      return frame.number(0);
    } catch (ProtocolException e) {
      throw e;
    } catch (IOException e) {
      return stdout
          .statusAfterFailure(messages)
          .orElseThrow(
              () ->
                  new IOException("the server has stopped; the last command may not have run", e));
    }
  }

  private void sendInput(Link link) {
    byte[] buffer = new byte[Link.LONGEST_FRAME];
    int count;
    try {
      count = Math.max(0, stdin.read(buffer));
    } catch (IOException e) {
      messages.error("cannot read the input: " + Messages.describe(e));
      // To report the end of the input instead would have half a line run.
      System.exit(1);
      return;
    }
    link.sendIfOpen(Frame.ofFirst(Kind.STDIN, buffer, 0, count));
  }
}
