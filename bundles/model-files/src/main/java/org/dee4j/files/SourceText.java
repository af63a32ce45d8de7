package org.dee4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.dee4j.collections.internal.HeapBudget;

/**
 * A file's characters, read once from start to end, so that it may be a pipe.
 *
 * <p>A file that names no encoding is UTF-8 until it proves otherwise. If all was ASCII up to
 * there, the rest is read in a guessed code page. Bytes that still cannot be decoded become half a
 * surrogate pair, which no real text holds. So the parser, which knows the line and the column, is
 * the one to report them.
 */
final class SourceText extends Reader {
  private static final int BUFFER_SIZE = 1 << 16;
  private static final char MALFORMED = 0xDFFF;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

  /** Eight bytes, and the rest of a character that starts in them. */
  private static final int SMALLEST_WINDOW = 11;

  private final Path file;
  private final long size;
  private final InputStream in;
  private final HeapBudget budget;
  private final LoadListener listener;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();

  /** The JDK searches and widens a string many bytes at a time, which pays for this copy. */
  private String bytesAsLatin1 = "";

  private CharsetDecoder decoder = UTF_8.newDecoder();
  private boolean mayGuess;
  private boolean mayHoldFaults;
  private boolean exhausted;
  private long bytesRead;
  private long skippedLines;

  private SourceText(Path file, HeapBudget budget, LoadListener listener) throws IOException {
    this.file = file;
    this.size = Files.size(file);
    this.budget = budget;
    this.listener = listener;
    budget.admit(size);
    this.in = Files.newInputStream(file);
  }

  static SourceText open(Path file, LoadOptions options, HeapBudget budget) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    SourceText text = new SourceText(file, budget, options.listener);
    try {
      text.start(options);
      return text;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      text.close();
      throw e;
    }
  }

  Path file() {
    return file;
  }

  HeapBudget budget() {
    return budget;
  }

  void warn(String message) {
    listener.warning(file + ": " + message);
  }

  /** What comes next, as far as one buffer holds it. Nothing is consumed. */
  String peek() throws IOException {
    decode();
    return chars.toString();
  }

  /** Whether {@link #peek} gave all that is left. */
  boolean isPeekedWhole() {
    return exhausted && !bytes.hasRemaining();
  }

  void skipLines(long count) throws IOException {
    for (long left = count; left > 0 && hasMore(); ) {
      char c = chars.get();
      if (c == '\n' || (c == '\r' && !(hasMore() && chars.charAt(0) == '\n'))) {
        left--;
        skippedLines++;
      }
    }
  }

  /** What a parser must add to its own line numbers. */
  long skippedLines() {
    return skippedLines;
  }

  /** Whether {@link #fault} could find anything in what has been read so far. */
  boolean mayHoldFaults() {
    return mayHoldFaults;
  }

  /** Why this piece of the file is no text, if it is none. */
  Optional<String> fault(String piece) {
    if (piece.indexOf(0) >= 0) {
      return Optional.of("a NUL character, which no cell can hold; remove it, or give --encoding");
    }
    for (int at = piece.indexOf(MALFORMED); at >= 0; at = piece.indexOf(MALFORMED, at + 1)) {
      if (at == 0 || !Character.isHighSurrogate(piece.charAt(at - 1))) {
        return Optional.of(
            "bytes that are not "
                + decoder.charset()
                + "; mend them, or name the file's encoding, as in --encoding windows-1252");
      }
    }
    return Optional.empty();
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (!hasMore()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void start(LoadOptions options) throws IOException {
    fill();
    byte[] start = buffered();
    String magic = new String(start, 0, Math.min(4, start.length), ISO_8859_1);
    if (magic.matches("(?s)PK\\x03\\x04|\\xd0\\xcf\\x11\\xe0|\\x1f\\x8b..")) {
      throw new LoadException(
          file, "this is a workbook or an archive, not text; save it as CSV, or unpack it");
    }
    Optional<Charset> named =
        Encodings.marked(start).or(() -> Optional.ofNullable(options.encoding));
    if (named.isPresent()) {
      decoder = named.get().newDecoder();
    } else {
      mayGuess = true;
      Encodings.unmarkedUtf16(start).ifPresent(this::guess);
    }
    while (hasMore() && chars.charAt(0) == BYTE_ORDER_MARK) {
      chars.get();
    }
    if (options.skippedLines != null) {
      skipLines(options.skippedLines);
    } else if (peek().matches("(?s)```\\w*+[\r\n].*```\\s*+")) {
      throw new LoadException(file, 1, "a Markdown code fence; remove both lines of ```");
    }
  }

  private boolean hasMore() throws IOException {
    if (!chars.hasRemaining()) {
      decode();
    }
    return chars.hasRemaining();
  }

  /** Tops up the characters. */
  private void decode() throws IOException {
    chars.compact();
    while (chars.hasRemaining()) {
      int surplus = bytes.position() - chars.position();
      CoderResult result =
          decoder.charset().equals(UTF_8) ? decodeUtf8() : decoder.decode(bytes, chars, exhausted);
      // Only ASCII takes one byte a character in UTF-8, and only ASCII is the same in a code page.
      mayGuess &= surplus == bytes.position() - chars.position();
      if (result.isError() && chars.hasRemaining()) {
        recover(result.length());
      } else if (result.isUnderflow() && !exhausted) {
        fill();
      } else {
        break;
      }
    }
    chars.flip();
  }

  /** The JDK's decoder goes byte by byte after the first accent, so runs of ASCII bypass it. */
  private CoderResult decodeUtf8() {
    int limit = bytes.limit();
    int window = SMALLEST_WINDOW;
    while (true) {
      window = copyAscii() ? SMALLEST_WINDOW : 2 * window;
      int end = Math.min(limit, bytes.position() + window);
      CoderResult result = decoder.decode(bytes.limit(end), chars, false);
      bytes.limit(limit);
      if (!result.isUnderflow() || end == limit) {
        boolean cutShort = result.isUnderflow() && exhausted && bytes.hasRemaining();
        return cutShort ? CoderResult.malformedForLength(bytes.remaining()) : result;
      }
    }
  }

  /** Copies ASCII eight bytes at a time, and tells whether there was any. */
  private boolean copyAscii() {
    int start = bytes.position();
    int last = start + Math.min(bytes.remaining(), chars.remaining()) - Long.BYTES;
    int end = start;
    while (end <= last && (bytes.getLong(end) & HIGH_BITS) == 0) {
      end += Long.BYTES;
    }
    bytesAsLatin1.getChars(start, end, chars.array(), chars.position());
    chars.position(chars.position() + end - start);
    bytes.position(end);
    return end > start;
  }

  private void recover(int length) {
    Optional<Charset> page = mayGuess ? Encodings.codePage(buffered()) : Optional.empty();
    mayGuess = false;
    if (page.isPresent()) {
      guess(page.get());
    } else {
      bytes.position(bytes.position() + length);
      chars.put(MALFORMED);
      mayHoldFaults = true;
    }
  }

  private void guess(Charset encoding) {
    decoder = encoding.newDecoder();
    mayGuess = false;
    warn("not UTF-8, so read as " + encoding + "; if the text looks wrong, give --encoding");
  }

  private byte[] buffered() {
    return Arrays.copyOf(bytes.array(), bytes.limit());
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    exhausted = count < bytes.remaining();
    bytes.position(bytes.position() + count).flip();
    bytesAsLatin1 = new String(bytes.array(), 0, bytes.limit(), ISO_8859_1);
    mayHoldFaults |= bytesAsLatin1.indexOf(0) >= 0;
    bytesRead += count;
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException(file + ": the load was interrupted");
    }
    budget.check();
    listener.progress(bytesRead, size);
  }
}
