package org.dee4j.durable;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/**
 * Says how much of the rows file was flushed, and what those bytes were. MVStore alone takes a file
 * that was cut or damaged for one whose last commits never happened.
 *
 * @param current what the rows file begins with
 * @param former what it may begin with instead, while it is being replaced
 */
record Seal(Prefix current, Prefix former) {
  private static final long MAGIC = 0x6465_6534_7365_616cL; // "dee4seal"
  private static final int BYTES = 40;
  private static final int CHECKED_BYTES = BYTES - Integer.BYTES;

  /** The first bytes of a file. */
  record Prefix(long length, int checksum) {
    static final Prefix NONE = new Prefix(0, 0);
  }

  static Seal of(Prefix prefix) {
    return new Seal(prefix, prefix);
  }

  /** A missing seal vouches for nothing, so deleting it is the way to salvage a model. */
  static Seal read(Path file) throws IOException {
    if (Files.notExists(file)) {
      return of(Prefix.NONE);
    }
    ByteBuffer bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = ByteBuffer.wrap(in.readNBytes(BYTES + 1));
    }
    if (bytes.limit() != BYTES
        || bytes.getLong() != MAGIC
        || bytes.getInt(CHECKED_BYTES) != checksum(bytes)) {
      throw new IOException(
          file + " is damaged and was left as it is; delete it to accept whatever rows are left");
    }
    int version = bytes.getInt();
    if (version > LogFile.VERSION) {
      throw Failures.newerFormat(file, version);
    }
    return new Seal(
        new Prefix(bytes.getLong(), bytes.getInt()), new Prefix(bytes.getLong(), bytes.getInt()));
  }

  /** Returns when the seal is on the disk. */
  void replace(Path file) throws IOException {
    Drafts.replace(file, bytes());
  }

  /**
   * Needs no room, and does not wait for the disk: it follows the rows there, so a power cut can
   * only leave a seal that vouches for less.
   */
  void overwrite(Path file) throws IOException {
    Files.write(file, bytes(), WRITE);
  }

  private byte[] bytes() {
    ByteBuffer bytes = ByteBuffer.allocate(BYTES).putLong(MAGIC).putInt(LogFile.VERSION);
    bytes.putLong(current.length()).putInt(current.checksum());
    bytes.putLong(former.length()).putInt(former.checksum());
    return bytes.putInt(checksum(bytes)).array();
  }

  private static int checksum(ByteBuffer bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.slice(0, CHECKED_BYTES));
    return (int) checksum.getValue();
  }
}
