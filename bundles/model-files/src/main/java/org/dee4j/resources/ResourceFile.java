package org.dee4j.resources;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.dee4j.atomic.AtomicFile;
import org.dee4j.gvariant.internal.BinaryWriter;

/** The file that a name stands for in one folder. */
final class ResourceFile {
  /** The JDK copies each transfer through native memory, which it then keeps for the thread. */
  private static final int CHUNK = 256 << 10;

  private final Path folder;
  private final Path file;

  /** Refuses a name that would lead out of the folder. Leading slashes do not. */
  ResourceFile(Path folder, String name) {
    if (name.indexOf(0) >= 0) {
      throw new IllegalArgumentException("a resource's name cannot hold a NUL character");
    }
    Path relative = folder.getFileSystem().getPath(name.replaceFirst("^/+", ""));
    boolean leaves = relative.getRoot() != null;
    for (Path part : relative) {
      leaves |= part.toString().equals("..");
    }
    if (leaves || relative.normalize().toString().isEmpty()) {
      throw new IllegalArgumentException(
          "\""
              + name
              + "\" cannot name a resource: it must be a file inside "
              + folder
              + "; use a name such as org.example.apps, with no \"..\"");
    }
    this.folder = folder;
    this.file = folder.resolve(relative.normalize());
  }

  Path folder() {
    return folder;
  }

  /** The content, unless there is no such file. */
  Optional<byte[]> read() throws IOException {
    if (!Files.isDirectory(folder) && Files.exists(folder)) {
      return Optional.empty();
    }
    try {
      AtomicFile.checkRegular(file);
      try (FileChannel channel = FileChannel.open(file)) {
        return Optional.of(readAll(channel));
      }
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  /** Replaces the content so that a reader, or a crash, finds the old or the new. */
  void replace(ByteBuffer content) throws IOException {
    createFolder();
    Path parent = file.resolveSibling("");
    if (!Files.isDirectory(parent)) {
      throw new IOException("there is no folder " + parent + "; create it first");
    }
    AtomicFile.replace(
        file,
        channel -> {
          for (int at = 0; at < content.limit(); ) {
            at += channel.write(content.slice(at, Math.min(CHUNK, content.limit() - at)));
          }
        });
    syncFolder(parent);
  }

  private void createFolder() throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    Path existing = folder;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new IOException(existing + " is not a folder");
    }
    if (AtomicFile.isPosix(folder)) {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectories(folder);
    }
    for (Path made = folder; !made.equals(existing); made = made.resolveSibling("")) {
      syncFolder(made.resolveSibling(""));
    }
  }

  /** A new name is on disk only once its folder is. Only POSIX systems can be asked for that. */
  private void syncFolder(Path holder) throws IOException {
    if (AtomicFile.isPosix(folder)) {
      try (FileChannel channel = FileChannel.open(holder)) {
        channel.force(true);
      }
    }
  }

  private static byte[] readAll(FileChannel channel) throws IOException {
    long size = channel.size();
    if (size > BinaryWriter.MAX_SIZE) {
      throw new IOException("it passes the limit of 2 GiB");
    }
    byte[] bytes = new byte[(int) size];
    for (int at = 0; at < bytes.length; ) {
      int read = channel.read(ByteBuffer.wrap(bytes, at, Math.min(CHUNK, bytes.length - at)));
      if (read < 0) {
        throw new IOException("it shrank while it was read; try again");
      }
      at += read;
    }
    return bytes;
  }
}
