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

/** Feeds a session from a file or from standard input. */
final class Scripts {
  private static final String NOT_UTF_8 = "this is not UTF-8 text";

  private Scripts() {}

  /** Runs a file up to its first error. The arguments are its $1, $2 and so on. */
  static void runFile(Session session, Path file, List<String> arguments) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder, not a script");
    }
    session.gogo().put("args", arguments);
    try (InputStream in = Files.newInputStream(file)) {
      session.run(decode(in.readAllBytes()).replace("\r\n", "\n"), file.toString());
    } catch (CharacterCodingException e) {
      throw new IOException(file + ": " + NOT_UTF_8, e);
    }
  }

  /** Runs each line by itself as it arrives, so an unclosed quote cannot swallow those after it. */
  static void runLines(Session session, InputStream stdin) throws IOException {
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

  private static String decode(byte[] bytes) throws CharacterCodingException {
    String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
