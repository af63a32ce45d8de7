package org.dee4j.dbus.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import org.newsclub.net.unix.AFUNIXSocketAddress;
import org.newsclub.net.unix.AFUNIXSocketChannel;

/**
 * One place to connect to or listen at.
 *
 * @param name a file's path, or a name in the abstract namespace, without escapes
 */
record Endpoint(boolean isAbstract, String name) {
  /**
   * Connects without waiting, as a local socket either takes the connection at once or has a full
   * queue. The channel is blocking.
   */
  SocketChannel connect() throws IOException {
    // The JDK has no abstract sockets, but for a path it saves loading a native library.
    SocketChannel channel =
        isAbstract ? openNative() : SocketChannel.open(StandardProtocolFamily.UNIX);
    try {
      channel.configureBlocking(false);
      if (!channel.connect(isAbstract ? nativeAddress() : UnixDomainSocketAddress.of(name))) {
        throw new IOException("the server accepts no connections at present");
      }
      channel.configureBlocking(true);
      return channel;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  SocketAddress nativeAddress() throws IOException {
    return AFUNIXSocketAddress.of((isAbstract ? "\0" + name : name).getBytes(UTF_8));
  }

  static IOException noNativeLibrary(LinkageError cause) {
    return new IOException("junixsocket's native library cannot be loaded: " + cause, cause);
  }

  private static SocketChannel openNative() throws IOException {
    try {
      return AFUNIXSocketChannel.open();
    } catch (LinkageError e) {
      throw noNativeLibrary(e);
    }
  }

  @Override
  public String toString() {
    return (isAbstract ? "unix:abstract=" : "unix:path=") + Addresses.escape(name);
  }
}
