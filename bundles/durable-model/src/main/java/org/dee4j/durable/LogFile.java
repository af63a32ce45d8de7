package org.dee4j.durable;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.Checksum;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.SingleFileStore;
import org.h2.mvstore.type.LongDataType;

/** Numbered entries in an MVStore that only ever adds to the end of its file. */
final class LogFile implements AutoCloseable {
  /** The version of the whole format: this file, its entries and its seal. */
  static final int VERSION = 1;

  private static final int PAGE_BYTES = 4 << 10;
  private static final int READ_BYTES = 256 << 10;

  /** MVStore builds a commit in one buffer, so a large checkpoint takes several. */
  private static final int COMMIT_BYTES = 2 << 20;

  private final SingleFileStore file;
  private final MVStore store;
  private final MVMap<Long, byte[]> entries;
  private long uncommittedBytes;

  private LogFile(Path path, boolean readOnly) {
    file = new SingleFileStore(new HashMap<>(Map.of("cacheSize", 1, "pageSplitSize", PAGE_BYTES)));
    file.open(path.toString(), readOnly, null);
    try {
      store =
          new MVStore.Builder()
              .adoptFileStore(file)
              .autoCommitDisabled()
              .autoCommitBufferSize(0)
              .open();
      store.setReuseSpace(false);
      entries =
          store.openMap(
              "log",
              new MVMap.Builder<Long, byte[]>()
                  .keyType(LongDataType.INSTANCE)
                  .valueType(new EntryType()));
    } catch (RuntimeException | Error e) {
      file.close();
      throw e;
    }
  }

  static LogFile create(Path path) {
    LogFile log = new LogFile(path, false);
    log.store.setStoreVersion(VERSION);
    return log;
  }

  static LogFile resume(Path path) {
    return new LogFile(path, false);
  }

  static LogFile read(Path path) throws IOException {
    LogFile log = new LogFile(path, true);
    int version = log.store.getStoreVersion();
    if (version != VERSION) {
      log.close();
      throw version > VERSION
          ? Failures.newerFormat(path, version)
          : Failures.damaged(path, "it holds no model");
    }
    return log;
  }

  long count() {
    return entries.sizeAsLong();
  }

  byte[] get(long number) {
    byte[] entry = entries.get(number);
    if (entry == null) {
      throw new IllegalArgumentException("entry " + number + " is missing");
    }
    return entry;
  }

  void add(byte[] entry) {
    if (uncommittedBytes > COMMIT_BYTES) {
      commit();
    }
    entries.put(count(), entry);
    uncommittedBytes += entry.length;
  }

  void sync() {
    commit();
    store.sync();
  }

  private void commit() {
    store.commit();
    uncommittedBytes = 0;
  }

  /** Adds the file's bytes from this offset on to a checksum, and returns all that it covers. */
  Seal.Prefix extend(Checksum checksum, long from) {
    long length = file.size();
    for (long at = from; at < length; at += READ_BYTES) {
      checksum.update(file.readFully(null, at, (int) Math.min(READ_BYTES, length - at)));
    }
    return new Seal.Prefix(length, (int) checksum.getValue());
  }

  /** An orderly close would rewrite the header, which is under the seal. */
  @Override
  public void close() {
    store.closeImmediately();
  }
}
