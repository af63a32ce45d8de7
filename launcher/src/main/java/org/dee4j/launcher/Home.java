package org.dee4j.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;

/**
 * The state folder. Processes may share it, because each has a cache for Felix to itself.
 *
 * @param cacheLock held until the process ends, however it ends
 */
record Home(Path root, Path cache, FileLock cacheLock) {
  /** Makes what is missing, and claims the first cache that no running process has. */
  static Home open(Path root) throws IOException {
    try {
      for (String name : List.of("deploy", "etc", "data", "log", "cache")) {
        if (!Files.isDirectory(root.resolve(name))) {
          Files.createDirectories(root.resolve(name));
        }
      }
      for (int slot = 0; ; slot++) {
        Path cache = root.resolve("cache").resolve(String.valueOf(slot));
        FileChannel channel =
            FileChannel.open(
                Path.of(cache + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock lock = channel.tryLock();
        if (lock != null) {
          return new Home(root, cache, lock);
        }
        channel.close();
      }
    } catch (FileSystemException e) {
      throw new IOException(
          "cannot use " + root + " as the home: " + reason(e) + "; choose another with --home", e);
    }
  }

  Path deploy() {
    return root.resolve("deploy");
  }

  Path log() {
    return root.resolve("log");
  }

  static String reason(FileSystemException e) {
    if (e instanceof FileAlreadyExistsException) {
      return e.getFile() + " is not a folder";
    }
    return e instanceof AccessDeniedException
        ? "permission denied"
        : Objects.requireNonNullElse(e.getReason(), "it cannot be made");
  }
}
