package org.dee4j.console;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.felix.service.command.CommandProcessor;
import org.jline.terminal.Terminal;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.log.LogReaderService;

/** Runs what the command line asks for, and gives the exit status. The launcher calls it. */
@Component(immediate = true, property = "dee.console=true")
public final class ConsoleComponent implements ToIntFunction<List<String>> {
  private final BundleContext context;
  private final CommandProcessor processor;
  private final Messages messages = new Messages(new FileOutputStream(FileDescriptor.err));
  private final Warnings warnings;

  @Activate
  public ConsoleComponent(
      BundleContext context,
      @Reference CommandProcessor processor,
      @Reference LogReaderService log) {
    this.context = context;
    this.processor = processor;
    this.warnings = new Warnings(messages, log);
  }

  @Deactivate
  void deactivate() {
    warnings.close();
  }

  /** Takes the command line after {@code --home}, which the launcher has checked. */
  @Override
  public int applyAsInt(List<String> arguments) {
    StockCommands.register(context, processor);
    Host host = new Host(context, context.getBundle(0), processor, warnings);
    try {
      return switch (arguments.isEmpty() ? "" : arguments.get(0)) {
        case "serve" -> serve(host);
        case "demo" -> demo(host);
        default -> run(host, Work.of(arguments, isSet("dee4j.screen") && isSet("dee4j.keyboard")));
      };
    } catch (IOException e) {
      messages.error(Messages.describe(e));
      return 1;
    }
  }

  private int run(Host host, Work work) throws IOException {
    if (work.kind() == Work.Kind.PROMPT) {
      try (Terminal terminal = SystemTerminal.open();
          Session session =
              new Session(host, terminal.input(), terminal.output(), messages, true)) {
        warnings.useStandardError(false);
        try {
          return Prompt.run(host, terminal, session);
        } finally {
          warnings.useStandardError(true);
        }
      }
    }
    InputStream stdin = new FileInputStream(FileDescriptor.in);
    try (Session session = open(host, work.inputOfCommands(stdin))) {
      return work.runIn(session, stdin);
    }
  }

  private int demo(Host host) throws IOException {
    try (Session session = open(host, InputStream.nullInputStream())) {
      Path script = Path.of(context.getProperty("dee4j.script"));
      new Demo(session, new SecondProcess(script, host.home()), host.home(), isSet("dee4j.screen"))
          .run();
      return session.exitStatus();
    }
  }

  /** The launcher has opened the socket, and offers it as a service. */
  private int serve(Host host) {
    Server.run(host, context.getService(context.getServiceReference(ServerSocketChannel.class)));
    return 0;
  }

  private Session open(Host host, InputStream in) {
    return new Session(
        host, in, new FileOutputStream(FileDescriptor.out), messages, isSet("dee4j.screen"));
  }

  private boolean isSet(String property) {
    return Boolean.parseBoolean(context.getProperty(property));
  }
}
