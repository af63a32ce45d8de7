package org.dee4j.console;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import org.jline.terminal.impl.DumbTerminal;
import org.jspecify.annotations.Nullable;

/** Gogo's echo, cat, grep and their kin, which throw here rather than print and carry on. */
final class StrictPosix extends Posix {
  StrictPosix(CommandProcessor processor) {
    super(processor);
  }

  @Nullable Object call(CommandSession session, String name, List<Object> arguments)
      throws Exception {
    Process process = Process.Utils.current();
    // These ask a terminal for its width and colours, even in a script.
    if (session.get(Shell.VAR_TERMINAL) == null && !name.equals("echo")) {
      session.put(
          Shell.VAR_TERMINAL,
          new DumbTerminal(InputStream.nullInputStream(), OutputStream.nullOutputStream()));
    }
    Stream<String> words = arguments.stream().map(argument -> Objects.toString(argument, ""));
    try {
      return run(session, process, Stream.concat(Stream.of(name), words).toArray(String[]::new));
    } catch (HelpException e) {
      process.out().println(String.valueOf(e.getMessage()).strip());
      return null;
    }
  }
}
