package org.dee4j.console;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.felix.service.command.CommandProcessor;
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
    Path home = Path.of(context.getProperty("dee4j.home"));
    boolean screen = Boolean.parseBoolean(context.getProperty("dee4j.screen"));
    boolean keyboard = Boolean.parseBoolean(context.getProperty("dee4j.keyboard"));
    try {
      if (arguments.isEmpty() && screen && keyboard) {
        return Prompt.run(context, processor, messages, home.resolve("history"));
      }
      String mode = arguments.isEmpty() ? "-" : arguments.get(0);
      InputStream stdin = new FileInputStream(FileDescriptor.in);
      InputStream input = mode.equals("-") ? InputStream.nullInputStream() : stdin;
      try (Session session =
          new Session(
              processor, input, new FileOutputStream(FileDescriptor.out), messages, screen)) {
        switch (mode) {
          case "-" -> Scripts.runLines(session, stdin);
          case "-c" -> session.run(arguments.get(1), "");
          case "demo" -> {
            Path script = Path.of(context.getProperty("dee4j.script"));
            new Demo(session, new SecondProcess(script, home), home, screen).run();
          }
          default ->
              Scripts.runFile(session, Path.of(mode), arguments.subList(1, arguments.size()));
        }
        return session.exitStatus();
      }
    } catch (IOException e) {
      messages.error(Messages.describe(e));
      return 1;
    }
  }
}
