package org.dee4j.shell;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;

/** A command as Gogo calls it. Only a {@link Function} gets 007 rather than 7. */
final class GogoCommand implements Function {
  private final Command command;
  private final StallGuard stalls;

  GogoCommand(Command command, StallGuard stalls) {
    this.stalls = stalls;
    this.command = command;
  }

  @Override
  public @Nullable Object execute(CommandSession session, List<Object> tokens)
      throws IOException, InterruptedException {
    Notices notices = Notices.of(session, Process.Utils.current());
    Arguments arguments = new Arguments(command, words(tokens), folderOf(session), notices);
    SessionOutput destination = new SessionOutput(session, Process.Utils.current());
    Writer out = new BufferedWriter(destination);
    try (notices) {
      if (arguments.wantsHelp()) {
        new Printer(null, out).print(new Output.Text(command.help()));
      } else {
        boolean formatsOutput =
            command
                .findOption("--format")
                .filter(option -> option.placeholder().equals("FORMAT"))
                .isPresent();
        Printer printer =
            new Printer(formatsOutput ? arguments.option("--format").orElse(null) : null, out);
        printer.print(stalls.run(command, arguments));
      }
    } catch (IOException e) {
      if (!destination.readerHasLeft()) {
        throw e;
      }
    }
    return null;
  }

  /** Empty where the session has not moved, so that errors name a file as it was typed. */
  private static Path folderOf(CommandSession session) {
    Path here = Path.of("");
    return session.currentDir().equals(here.toAbsolutePath()) ? here : session.currentDir();
  }

  private static List<String> words(List<Object> tokens) {
    List<String> words = new ArrayList<>();
    for (Object token : tokens) {
      String argument = "argument " + (words.size() + 1);
      if (token == null) {
        throw new IllegalArgumentException(
            argument + " is a variable that is not set; in single quotes, $ is just text");
      }
      if (token instanceof Collection || token instanceof Map || token instanceof Function) {
        throw new IllegalArgumentException(
            "the shell took the brackets or braces of "
                + argument
                + " for its own; put it in quotes, as in \"['a', 'b']\"");
      }
      words.add(token.toString());
    }
    return words;
  }
}
