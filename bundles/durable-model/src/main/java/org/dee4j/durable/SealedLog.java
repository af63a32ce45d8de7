package org.dee4j.durable;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.dee4j.durable.Seal.Prefix;
import org.jspecify.annotations.Nullable;

/** Keeps a model's rows file and its seal in step, so that a crash anywhere leaves a valid pair. */
final class SealedLog implements AutoCloseable {
  private final ModelPaths paths;
  private Prefix sealed = Prefix.NONE;

  /** The running checksum of a file that may be added to; null if it has to be replaced. */
  private @Nullable Checksum checksum;

  private @Nullable LogFile appender;

  SealedLog(ModelPaths paths) {
    this.paths = paths;
  }

  /** Checks every sealed byte, before MVStore believes any of them. */
  void verify() throws IOException {
    Seal seal = Seal.read(paths.seal());
    long length = Files.size(paths.rows());
    for (Prefix prefix : List.of(seal.current(), seal.former()).stream().distinct().toList()) {
      Checksum found = checksumOf(prefix.length());
      if (length > 0 && length >= prefix.length() && (int) found.getValue() == prefix.checksum()) {
        sealed = prefix;
        // Nothing is added after a tail that a crash may have torn.
        checksum = length == prefix.length() ? found : null;
        return;
      }
    }
    long flushed = seal.current().length();
    throw Failures.damaged(
        paths.rows(),
        length == 0
            ? "it is empty"
            : length < flushed
                ? "it has " + length + " of the " + flushed + " bytes that were flushed"
                : "its checksum is not that of what was flushed");
  }

  private Checksum checksumOf(long length) throws IOException {
    Checksum sum = new CRC32C();
    byte[] buffer = new byte[64 << 10];
    try (InputStream in = Files.newInputStream(paths.rows())) {
      for (long left = length; left > 0; ) {
        int read = in.read(buffer, 0, (int) Math.min(left, buffer.length));
        if (read < 0) {
          break;
        }
        sum.update(buffer, 0, read);
        left -= read;
      }
    }
    return sum;
  }

  long length() {
    return sealed.length();
  }

  boolean canAppend() {
    return checksum != null;
  }

  /** Adds entries, with one wait for the disk. If that fails, the file is as it was. */
  void append(List<byte[]> entries) throws IOException {
    Checksum running = checksum;
    if (running == null) {
      throw new IOException("an earlier write failed; flush again");
    }
    LogFile log = addAndSync(entries);
    // A checksum cannot be wound back, so after a failure from here on the file is replaced.
    checksum = null;
    sealed = log.extend(running, sealed.length());
    Seal.of(sealed).overwrite(paths.seal());
    checksum = running;
  }

  private LogFile addAndSync(List<byte[]> entries) throws IOException {
    if (appender == null && !isAsSealed()) {
      checksum = null;
      throw new IOException("something else has changed the file; flush again to replace it");
    }
    try {
      LogFile log = appender == null ? LogFile.resume(paths.rows()) : appender;
      appender = log;
      entries.forEach(log::add);
      log.sync();
      return log;
    } catch (RuntimeException | Error e) {
      close();
      try (FileChannel file = FileChannel.open(paths.rows(), WRITE)) {
        file.truncate(sealed.length());
      } catch (IOException uncut) {
        checksum = null;
        e.addSuppressed(uncut);
      }
      throw e;
    }
  }

  private boolean isAsSealed() throws IOException {
    return Files.exists(paths.rows()) && Files.size(paths.rows()) == sealed.length();
  }

  /** Replaces the file with one that holds these entries. */
  void replace(Consumer<LogFile> content) throws IOException {
    Path draft = Drafts.of(paths.rows());
    Checksum running = new CRC32C();
    try {
      Files.deleteIfExists(draft);
      Prefix written;
      try (LogFile log = LogFile.create(draft)) {
        content.accept(log);
        log.sync();
        written = log.extend(running, 0);
      }
      paths.recordName();
      new Seal(written, Files.exists(paths.rows()) ? sealed : written).replace(paths.seal());
      close();
      Files.move(draft, paths.rows(), ATOMIC_MOVE);
      checksum = null;
      sealed = written;
    } finally {
      Files.deleteIfExists(draft);
    }
    Drafts.syncFolder(paths.folder());
    Seal.of(sealed).overwrite(paths.seal());
    checksum = running;
  }

  /** Lets go of the file. A later write opens it again. */
  @Override
  public void close() {
    if (appender != null) {
      appender.close();
      appender = null;
    }
  }
}
