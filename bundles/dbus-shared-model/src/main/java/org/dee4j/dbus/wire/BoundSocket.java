package org.dee4j.dbus.wire;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.BindException;
import java.net.ConnectException;
import java.net.SocketException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;
import org.newsclub.net.unix.AFUNIXServerSocketChannel;
import org.newsclub.net.unix.AFUNIXSocketChannel;

/** A listening socket, and the care of its file. */
final class BoundSocket {
  private static final System.Logger LOG = System.getLogger(BoundSocket.class.getPackageName());
  private static final int ACCEPT_QUEUE = 1024;
  private static final int FILE_TYPE_BITS = 0xf000;
  private static final int SOCKET_FILE_TYPE = 0xc000;

  private final Endpoint endpoint;
  private final AFUNIXServerSocketChannel channel;
  private final Selector selector;
  private volatile boolean closed;

  /** Tells our file from one that a later server has put in its place. */
  private final @Nullable Object fileKey;

  private BoundSocket(Endpoint endpoint, AFUNIXServerSocketChannel channel) throws IOException {
    this.endpoint = endpoint;
    this.channel = channel;
    this.fileKey = currentFileKey();
    // Closing a socket under a blocking accept makes junixsocket leak a descriptor.
    channel.configureBlocking(false);
    this.selector = channel.provider().openSelector();
    channel.register(selector, SelectionKey.OP_ACCEPT);
  }

  static BoundSocket bind(Endpoint endpoint) throws IOException {
    if (!endpoint.isAbstract()) {
      removeStaleFile(endpoint);
    }
    AFUNIXServerSocketChannel channel;
    try {
      channel = AFUNIXServerSocketChannel.open();
    } catch (LinkageError e) {
      throw Endpoint.noNativeLibrary(e);
    }
    try {
      // Left to itself, junixsocket takes the address from a live server.
      channel.socket().setReuseAddress(false);
      channel.setDeleteOnClose(false);
      channel.bind(endpoint.nativeAddress(), ACCEPT_QUEUE);
      return new BoundSocket(endpoint, channel);
    } catch (IOException e) {
      channel.close();
      // Its exceptions do not tell the causes apart, and their texts depend on the locale.
      if (e instanceof SocketException && isServed(endpoint)) {
        throw taken(endpoint);
      }
      throw new IOException("cannot listen at " + endpoint + ": " + e.getMessage(), e);
    }
  }

  /** Waits for a client. Null if there is none after all, as after {@link #close}. */
  synchronized @Nullable AFUNIXSocketChannel accept() throws IOException {
    if (closed || selector.select() == 0) {
      return null;
    }
    selector.selectedKeys().clear();
    return channel.accept();
  }

  void close() {
    closed = true;
    LocalSocket.wake(selector);
    try {
      if (fileKey != null && fileKey.equals(currentFileKey())) {
        Files.deleteIfExists(Path.of(endpoint.name()));
      }
    } catch (IOException e) {
      LOG.log(Level.DEBUG, "the socket file of " + endpoint + " was not removed", e);
    }
    synchronized (this) {
      LocalSocket.closeQuietly(selector);
      LocalSocket.closeQuietly(channel);
    }
  }

  private @Nullable Object currentFileKey() throws IOException {
    return endpoint.isAbstract()
        ? null
        : Files.readAttributes(Path.of(endpoint.name()), BasicFileAttributes.class).fileKey();
  }

  private static void removeStaleFile(Endpoint endpoint) throws IOException {
    Path file = Path.of(endpoint.name());
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    int mode = (Integer) Files.getAttribute(file, "unix:mode", LinkOption.NOFOLLOW_LINKS);
    if ((mode & FILE_TYPE_BITS) != SOCKET_FILE_TYPE) {
      throw new IOException("cannot listen at " + endpoint + ": that file is not a socket");
    }
    try {
      endpoint.connect().close();
    } catch (ConnectException refused) {
      Files.deleteIfExists(file);
      return;
    } catch (IOException e) {
      // Only a refusal shows that nobody listens; a full queue or a lack of rights does not.
      LOG.log(Level.DEBUG, "the server at " + endpoint + " could not be reached", e);
    }
    if (Files.exists(file)) {
      throw taken(endpoint);
    }
  }

  private static boolean isServed(Endpoint endpoint) {
    try {
      endpoint.connect().close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static BindException taken(Endpoint endpoint) {
    return new BindException("another server is listening at " + endpoint);
  }
}
