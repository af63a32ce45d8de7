package org.dee4j.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The terminal that this process runs on. */
final class SystemTerminal {
  private SystemTerminal() {}

  static Terminal open() throws IOException {
    // JLine finds its terminal providers through the context class loader.
    Thread.currentThread().setContextClassLoader(Terminal.class.getClassLoader());
    return TerminalBuilder.builder()
        .system(true)
        .jna(false)
        .jansi(false)
        .dumb(true)
        .encoding(UTF_8)
        .build();
  }
}
