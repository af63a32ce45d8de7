package org.dee4j.durable;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.h2.mvstore.WriteBuffer;
import org.h2.mvstore.type.BasicDataType;

/**
 * A log entry in an MVStore page. MVStore's own byte arrays have no checksum, and trust lengths.
 */
final class EntryType extends BasicDataType<byte[]> {
  @Override
  public int getMemory(byte[] entry) {
    return entry.length;
  }

  @Override
  public void write(WriteBuffer page, byte[] entry) {
    page.putInt(entry.length).putInt(checksum(entry)).put(entry);
  }

  @Override
  public byte[] read(ByteBuffer page) {
    int length = page.getInt();
    int checksum = page.getInt();
    if (length < 1 || length > page.remaining()) {
      throw new IllegalArgumentException("an entry is longer than its page");
    }
    byte[] entry = new byte[length];
    page.get(entry);
    if (checksum(entry) != checksum) {
      throw new IllegalArgumentException("an entry has the wrong checksum");
    }
    return entry;
  }

  @Override
  public byte[][] createStorage(int size) {
    return new byte[size][];
  }

  private static int checksum(byte[] entry) {
    CRC32C checksum = new CRC32C();
    checksum.update(entry);
    return (int) checksum.getValue();
  }
}
