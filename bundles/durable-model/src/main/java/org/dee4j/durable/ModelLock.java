package org.dee4j.durable;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The right to one model's files, among all processes and within this one.
 *
 * <p>POSIX drops a process's lock when the process closes any descriptor of the file, so a second
 * opener here must be turned away before it touches the lock file. A shared lock on a byte of the
 * folder's guard file does that: the JVM refuses overlapping locks by itself, across class loaders.
 */
final class ModelLock implements AutoCloseable {
  private final ModelPaths paths;
  private final FileChannel guard;
  private final FileChannel lock;

  private ModelLock(ModelPaths paths, FileChannel guard, FileChannel lock) {
    this.paths = paths;
    this.guard = guard;
    this.lock = lock;
  }

  static ModelLock take(ModelPaths paths) throws IOException {
    makeFolder(paths.folder());
    FileChannel guard = FileChannel.open(paths.folder().resolve("guard"), CREATE, READ, WRITE);
    try {
      guard.lock(guardedByte(paths), 1, true);
      return new ModelLock(paths, guard, lockAgainstOtherProcesses(paths.lock()));
    } catch (OverlappingFileLockException e) {
      guard.close();
      throw new IOException("it is already open in this process", e);
    } catch (IOException | RuntimeException e) {
      guard.close();
      throw e;
    }
  }

  private static void makeFolder(Path folder) throws IOException {
    Path parent = folder.getParent();
    if (parent != null && !Files.isDirectory(folder)) {
      makeFolder(parent);
      Files.createDirectories(folder);
      Drafts.syncFolder(parent);
    }
  }

  /** The stem's FNV-1a hash: String's own is too easily the same for two names. */
  private static long guardedByte(ModelPaths paths) {
    return paths
            .stem()
            .chars()
            .asLongStream()
            .reduce(0xcbf29ce484222325L, (hash, c) -> (hash ^ c) * 0x100000001b3L)
        >>> 2;
  }

  private static FileChannel lockAgainstOtherProcesses(Path file) throws IOException {
    FileChannel.open(file, CREATE, WRITE).close();
    Object identity = identity(file);
    FileChannel channel = FileChannel.open(file, WRITE);
    try {
      // Its holder may have deleted the file meanwhile, and a lock on a deleted file bars nobody.
      if (channel.tryLock() == null || !Objects.equals(identity, identity(file))) {
        throw new IOException("it is open in another process; close it there first");
      }
      return channel;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  private static @Nullable Object identity(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }

  @Override
  public synchronized void close() {
    try (guard;
        lock) {
      if (lock.isOpen() && Files.notExists(paths.rows())) {
        Files.deleteIfExists(paths.lock());
      }
    } catch (IOException e) {
      throw Failures.of("close", paths.name(), Failures.cause(e), e);
    }
  }
}
