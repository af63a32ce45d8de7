package org.dee4j.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What a command line asks of a session, in this process or in a server.
 *
 * @param text the commands of a {@link Kind#SCRIPT}
 * @param source the script's name for error messages, or empty
 * @param arguments the script's $1, $2 and so on
 */
record Work(Kind kind, String text, String source, List<String> arguments) {
  private static final String NOT_UTF_8 = "this is not UTF-8 text";

  /** Where the commands come from. */
  enum Kind {
    PROMPT,
    LINES,
    SCRIPT
  }

  /** Takes words that the launcher has checked, and reads the script that they name. */
  static Work of(List<String> words, boolean terminal) throws IOException {
    if (words.isEmpty()) {
      return new Work(terminal ? Kind.PROMPT : Kind.LINES, "", "", List.of());
    }
    String first = words.get(0);
    return switch (first) {
      case "-" -> new Work(Kind.LINES, "", "", List.of());
      case "-c" -> new Work(Kind.SCRIPT, words.get(1), "", List.of());
      default -> new Work(Kind.SCRIPT, read(Path.of(first)), first, words.subList(1, words.size()));
    };
  }

  /** What is left of standard input for the commands themselves to read. */
  InputStream inputOfCommands(InputStream stdin) {
    return kind == Kind.LINES ? InputStream.nullInputStream() : stdin;
  }

  /** Runs a script or the lines of standard input, and gives the exit status. */
  int runIn(Session session, InputStream stdin) throws IOException {
    if (kind == Kind.LINES) {
      runLines(session, stdin);
    } else {
      session.gogo().put("args", arguments);
      session.run(text, source);
    }
    return session.exitStatus();
  }

  /** Runs each line by itself as it arrives, so an unclosed quote cannot swallow those after it. */
  private static void runLines(Session session, InputStream stdin) throws IOException {
    // Latin-1 keeps the bytes as they are, so that one bad line costs no other.
    BufferedReader lines = new BufferedReader(new InputStreamReader(stdin, ISO_8859_1));
    int number = 1;
    for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
      try {
        session.run(decode(line.getBytes(ISO_8859_1)), "");
      } catch (CharacterCodingException e) {
        session.fail("input", number, NOT_UTF_8);
      }
      if (session.hasEnded()) {
        return;
      }
    }
  }

  private static String read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder, not a script");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return decode(in.readAllBytes()).replace("\r\n", "\n");
    } catch (CharacterCodingException e) {
      throw new IOException(file + ": " + NOT_UTF_8, e);
    }
  }

  private static String decode(byte[] bytes) throws CharacterCodingException {
    String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
