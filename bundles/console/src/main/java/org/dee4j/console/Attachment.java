package org.dee4j.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.util.concurrent.Executor;
import org.dee4j.console.Link.Frame;
import org.dee4j.console.Link.Kind;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.ExternalTerminal;
import org.jline.utils.NonBlockingInputStream;
import org.jspecify.annotations.Nullable;

/** The server's side of one {@code attach}: a thread each for its session, its input and output. */
final class Attachment {
  private static final System.Logger LOG = System.getLogger("console");

  private final Host host;
  private final Link link;
  private final Executor threads;
  private final RemoteStreams streams = new RemoteStreams();
  private final Messages messages = new Messages(streams.output(Kind.STDERR));
  private volatile boolean clientLeft;
  private volatile @Nullable Terminal terminal;

  Attachment(Host host, Link link, Executor threads) {
    this.host = host;
    this.link = link;
    this.threads = threads;
  }

  /** Returns when the session has ended. */
  void serve() {
    try {
      threads.execute(this::send);
      int status = run();
      // Work that the stop has cut short must not pass for a success.
      if (!host.isStopping()) {
        streams.finish(status);
      }
    } finally {
      streams.close();
    }
  }

  private int run() {
    try {
      Request request = Request.receive(link);
      return request.work().kind() == Work.Kind.PROMPT ? prompt(request) : script(request);
    } catch (IOException e) {
      messages.error(Messages.describe(e));
    } catch (RuntimeException e) {
      if (!clientLeft) {
        LOG.log(System.Logger.Level.WARNING, "an attached session failed", e);
        messages.error(Messages.describe(e));
      }
    }
    return 1;
  }

  private int script(Request request) throws IOException {
    Work work = request.work();
    InputStream stdin = streams.input();
    try (Session session =
        open(request, work.inputOfCommands(stdin), streams.output(Kind.STDOUT))) {
      return work.runIn(session, stdin);
    }
  }

  private int prompt(Request request) throws IOException {
    OutputStream out = new BufferedOutputStream(streams.output(Kind.STDOUT));
    try (Terminal remote =
        new ExternalTerminal("attach", request.terminal(), streams.input(), out, UTF_8)) {
      // The client's own terminal makes the signals and the line ends.
      Attributes attributes = remote.getAttributes();
      attributes.setLocalFlag(Attributes.LocalFlag.ISIG, false);
      attributes.setOutputFlag(Attributes.OutputFlag.OPOST, false);
      remote.setAttributes(attributes);
      remote.setSize(request.size());
      terminal = remote;
      try (Session session = open(request, remote.input(), remote.output())) {
        return Prompt.run(host, remote, session);
      }
    }
  }

  private Session open(Request request, InputStream in, OutputStream out) {
    Session session = new Session(host, in, out, messages, request.screen());
    session.gogo().currentDir(request.folder());
    threads.execute(() -> receive(session));
    return session;
  }

  private void receive(Session session) {
    try {
      while (true) {
        handle(link.receive());
      }
    } catch (IOException e) {
      LOG.log(
          e instanceof ProtocolException ? System.Logger.Level.WARNING : System.Logger.Level.DEBUG,
          "a client has left",
          e);
    } finally {
      clientLeft = true;
      session.abandon();
      streams.close();
      link.close();
    }
  }

  private void handle(Frame frame) throws IOException {
    Terminal remote = terminal;
    if (frame.kind() == Kind.STDIN) {
      streams.received(frame);
    } else if (frame.kind() == Kind.INTERRUPT && remote != null) {
      discardTypedAhead((NonBlockingInputStream) remote.input());
      remote.raise(Terminal.Signal.INT);
    } else if (frame.kind() == Kind.RESIZE && remote != null) {
      remote.setSize(new Size(frame.number(0), frame.number(1)));
      remote.raise(Terminal.Signal.WINCH);
    } else {
      throw frame.unexpected();
    }
  }

  /** As a terminal does at Ctrl-C, so that the rest of what was pasted is not run. */
  private static void discardTypedAhead(NonBlockingInputStream keys) throws IOException {
    int key;
    do {
      key = keys.read(1);
    } while (key >= 0);
  }

  private void send() {
    try (link) {
      streams.sendTo(link);
    } catch (IOException | InterruptedException e) {
      LOG.log(System.Logger.Level.DEBUG, "a client takes no more output", e);
    } finally {
      streams.close();
    }
  }
}
