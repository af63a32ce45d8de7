package org.dee4j.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.BindException;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * The socket file on which a home is served. Its folder is closed to other users before it is made,
 * so there is no moment at which they could connect.
 *
 * @param lock held until the process ends; whoever has it may replace the file
 */
record ShellSocket(Path file, ServerSocketChannel channel, FileLock lock) {
  /** Of the limits on a socket's address, the lowest is that of macOS and the BSDs. */
  private static final int LONGEST_ADDRESS = 100;

  private static final int BACKLOG = 512;

  /** Lets {@code attach} directly follow the start of a server. */
  private static final Duration WAIT_FOR_SERVER = Duration.ofSeconds(2);

  private static final Duration RETRY = Duration.ofMillis(50);

  private interface SocketCall<T> {
    T at(UnixDomainSocketAddress address) throws IOException;
  }

  /** Becomes the home's one server. Clients can connect at once, and wait until they are taken. */
  static ShellSocket listen(Path home) throws IOException {
    Path file = fileIn(home);
    try {
      Path folder = Files.createDirectories(folderIn(home));
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      FileLock lock =
          FileChannel.open(
                  folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)
              .tryLock();
      if (lock == null) {
        throw new IOException(
            home + " is being served already; attach to it, or choose another with --home");
      }
      Files.deleteIfExists(file);
      ServerSocketChannel channel = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
      call(file, address -> channel.bind(address, BACKLOG));
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
      return new ShellSocket(file, channel, lock);
    } catch (FileSystemException e) {
      throw new IOException("cannot make the socket " + file + ": " + Home.reason(e), e);
    } catch (SocketException e) {
      throw new IOException("cannot make the socket " + file + ": " + e.getMessage(), e);
    }
  }

  static SocketChannel connect(Path home) throws IOException {
    long deadline = System.nanoTime() + WAIT_FOR_SERVER.toNanos();
    while (true) {
      try {
        return call(fileIn(home), SocketChannel::open);
      } catch (BindException e) {
        // This is how Java reports a lack of permission.
        throw new IOException("cannot attach to " + home + ": only the user who serves it may", e);
      } catch (SocketException e) {
        if (System.nanoTime() - deadline > 0) {
          throw new IOException(
              "nothing is serving " + home + "; start dee4j serve, with the same --home", e);
        }
        LockSupport.parkNanos(RETRY.toNanos());
      }
    }
  }

  void close() throws IOException {
    channel.close();
    Files.deleteIfExists(file);
  }

  private static Path fileIn(Path home) {
    return folderIn(home).resolve("shell.sock");
  }

  private static Path folderIn(Path home) {
    return home.resolve("run");
  }

  /** Reaches a file whose path is too long for an address through a link, for just this call. */
  private static <T> T call(Path file, SocketCall<T> call) throws IOException {
    if (fits(file)) {
      return call.at(UnixDomainSocketAddress.of(file));
    }
    Path temporary = Files.createTempDirectory("dee4j");
    Path link = temporary.resolve("run");
    try {
      Path shortcut = Files.createSymbolicLink(link, file.getParent()).resolve(file.getFileName());
      if (!fits(shortcut)) {
        throw new IOException(
            "both the home's path and java.io.tmpdir are too long for a socket; shorten one");
      }
      return call.at(UnixDomainSocketAddress.of(shortcut));
    } finally {
      Files.deleteIfExists(link);
      Files.delete(temporary);
    }
  }

  private static boolean fits(Path file) {
    return file.toString().getBytes(UTF_8).length <= LONGEST_ADDRESS;
  }
}
