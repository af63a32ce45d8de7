package org.dee4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;

/**
 * A file's characters, decoded as its byte-order mark says.
 *
 * <p>Bytes that cannot be decoded become half a surrogate pair, which no real text holds. So the
 * parser, which knows the line and the column, is the one to report them.
 */
final class SourceText implements Closeable {
  private static final char MALFORMED = 0xDFFF;
  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int PEEK_CHARACTERS = 4096;

  private final Path file;
  private final Charset encoding;
  private final BufferedReader reader;
  private final HeapBudget budget;

  private SourceText(Path file, Charset encoding, InputStream bytes, HeapBudget budget) {
    this.file = file;
    this.encoding = encoding;
    this.budget = budget;
    CharsetDecoder decoder =
        encoding
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(MALFORMED));
    this.reader = new BufferedReader(new InputStreamReader(bytes, decoder));
  }

  /** Reads the file once, from start to end, so that it may be a pipe. */
  static SourceText open(Path file, Charset unmarked) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    HeapBudget budget = new HeapBudget(file);
    budget.admit(Files.size(file));
    PushbackInputStream bytes = new PushbackInputStream(Files.newInputStream(file), 4);
    try {
      byte[] start = bytes.readNBytes(4);
      bytes.unread(start);
      SourceText text = new SourceText(file, encodingOf(start, unmarked), bytes, budget);
      text.skipByteOrderMarks();
      return text;
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  Path file() {
    return file;
  }

  BufferedReader reader() {
    return reader;
  }

  HeapBudget budget() {
    return budget;
  }

  /** The first line that is not blank, as far as it lies near the start. Nothing is consumed. */
  String peekLine() throws IOException {
    char[] start = new char[PEEK_CHARACTERS];
    reader.mark(start.length);
    int count = reader.read(start);
    reader.reset();
    return new String(start, 0, Math.max(0, count))
        .lines()
        .filter(line -> !line.isBlank())
        .findFirst()
        .orElse("");
  }

  /** Why this piece of the file is no text, if it is none. */
  Optional<String> fault(String piece) {
    if (piece.indexOf(0) >= 0) {
      return Optional.of("a NUL character; this is no text file, or it needs --encoding");
    }
    for (int at = piece.indexOf(MALFORMED); at >= 0; at = piece.indexOf(MALFORMED, at + 1)) {
      if (at == 0 || !Character.isHighSurrogate(piece.charAt(at - 1))) {
        return Optional.of(
            "bytes that are not "
                + encoding
                + "; name the file's encoding, as in --encoding windows-1252");
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private void skipByteOrderMarks() throws IOException {
    do {
      reader.mark(1);
    } while (reader.read() == BYTE_ORDER_MARK);
    reader.reset();
  }

  private static Charset encodingOf(byte[] start, Charset unmarked) {
    String hex = HexFormat.of().formatHex(start);
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (hex.startsWith("fffe") || hex.startsWith("feff")) {
      return Charset.forName("UTF-16");
    }
    if (hex.startsWith("efbbbf")) {
      return UTF_8;
    }
    // No cell may hold NUL, so every other byte being zero can only mean UTF-16.
    if (unmarked.equals(UTF_8) && hex.matches("((?!00)..00){2}|(00(?!00)..){2}")) {
      return Charset.forName(start[0] == 0 ? "UTF-16BE" : "UTF-16LE");
    }
    return unmarked;
  }
}
