package org.dee4j.atomic;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.UUID;

/** Replaces a file so that a reader, or a crash, finds the old content or the new. */
public final class AtomicFile {
  /** How the name of a file starts while it is being written. */
  public static final String DRAFT_PREFIX = ".dee4j-";

  /** Writes the new content. */
  public interface Content {
    void writeTo(FileChannel out) throws IOException;
  }

  private AtomicFile() {}

  /** Replaces a file, or the link of that name. */
  public static void replace(Path file, Content content) throws IOException {
    if (Files.exists(file)) {
      checkRegular(file);
    }
    Path draft = file.resolveSibling(DRAFT_PREFIX + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        // A file that its owner has made private stays so.
        if (isPosix(file) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        content.writeTo(channel);
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Refuses what is missing, and a folder, a pipe or a device. */
  public static void checkRegular(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new IOException(attributes.isDirectory() ? "it is a folder" : "it is no regular file");
    }
  }

  public static boolean isPosix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
