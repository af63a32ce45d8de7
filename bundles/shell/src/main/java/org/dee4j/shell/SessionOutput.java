package org.dee4j.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;

/** A command's standard output, in UTF-8. Unlike a {@code PrintStream}, it reports failure. */
final class SessionOutput extends Writer {
  /** Session variables that the console and Karaf set when a person is looking at the output. */
  private static final List<String> SCREEN_VARIABLES = List.of(".screen", ".jline.terminal");

  private final PrintStream stream;
  private final Writer encoder;
  private final boolean screen;
  private final boolean feedsPipe;

  SessionOutput(CommandSession session, Process process) {
    stream = process.out();
    encoder = new OutputStreamWriter(stream, UTF_8);
    screen =
        process.isTty(1) && SCREEN_VARIABLES.stream().anyMatch(name -> session.get(name) != null);
    List<Process> pipeline = process.job().processes();
    feedsPipe = pipeline.indexOf(process) < pipeline.size() - 1;
  }

  /**
   * Whether the next command of a pipeline has had enough, as {@code head} does. That is no error.
   */
  boolean readerHasLeft() {
    return feedsPipe && stream.checkError();
  }

  @Override
  public void write(char[] buffer, int offset, int length) throws IOException {
    String text = new String(buffer, offset, length);
    encoder.write(screen ? Screen.escapedLayout(text) : text);
    flush();
  }

  @Override
  public void flush() throws IOException {
    encoder.flush();
    if (stream.checkError()) {
      throw new IOException("cannot write the output");
    }
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
