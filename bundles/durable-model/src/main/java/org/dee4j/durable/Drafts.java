package org.dee4j.durable;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Replaces a file in one step, by writing a draft beside it. */
final class Drafts {
  private Drafts() {}

  static Path of(Path file) {
    return file.resolveSibling(file.getFileName() + ".new");
  }

  static void replace(Path file, byte[] content) throws IOException {
    try {
      Files.write(of(file), content, CREATE, TRUNCATE_EXISTING, WRITE, SYNC);
      Files.move(of(file), file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(of(file));
    }
    syncFolder(file.resolveSibling(""));
  }

  /** Makes changes of names last. Only POSIX systems need that, or allow it. */
  static void syncFolder(Path folder) throws IOException {
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (FileChannel channel = FileChannel.open(folder)) {
        channel.force(true);
      }
    }
  }
}
