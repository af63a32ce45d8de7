package org.dee4j.dbus.wire;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.dee4j.replication.share.internal.Daemons;

/**
 * A server's connection to one client, which never makes a sender wait. What the socket does not
 * take at once is queued, and a writer thread lives for as long as there is a queue.
 */
final class AcceptedConnection extends SocketConnection {
  /** How long closing waits for queued messages to leave. */
  static final Duration GRACE = Duration.ofSeconds(3);

  private record Queued(Outgoing message, int serial) {}

  private final long backlogLimit;
  private final Object lock = new Object();
  private final Queue<Queued> queue = new ArrayDeque<>();

  /** The writer thread's while there is one, and else a sender's, under the lock. */
  private final Outlet outlet;

  /** The bytes in the queue. The message that is leaving does not count, so any size can pass. */
  private long backlog;

  private boolean hasWriter;
  private boolean broken;

  AcceptedConnection(LocalSocket socket, long backlogLimit) {
    super(socket);
    this.outlet = new Outlet(socket);
    this.backlogLimit = backlogLimit;
  }

  @Override
  public long send(Outgoing message) {
    synchronized (lock) {
      int serial = nextSerial();
      if (!broken) {
        if (hasWriter) {
          enqueue(message, serial);
        } else {
          writeNow(message, serial);
        }
      }
      return Integer.toUnsignedLong(serial);
    }
  }

  @Override
  public void close() {
    closeBy(System.nanoTime() + GRACE.toNanos());
  }

  /** Closes once the queue is empty, or at this {@link System#nanoTime}. */
  void closeBy(long deadline) {
    synchronized (lock) {
      try {
        while (hasWriter && !broken && deadline - System.nanoTime() > 0) {
          TimeUnit.NANOSECONDS.timedWait(lock, deadline - System.nanoTime());
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    end(CLOSED_HERE);
  }

  @Override
  void end(String cause) {
    super.end(cause);
    stopWriting();
  }

  private void enqueue(Outgoing message, int serial) {
    queue.add(new Queued(message, serial));
    backlog += message.size();
    if (backlog > backlogLimit) {
      end("the peer's unsent backlog passed the limit of " + backlogLimit + " bytes");
    }
  }

  private void writeNow(Outgoing message, int serial) {
    try {
      outlet.begin(message, serial);
      outlet.push();
      if (!outlet.isIdle()) {
        Daemons.start("dee4j-dbus-writer", this::drain);
        hasWriter = true;
      }
    } catch (IOException e) {
      peerLeft();
    }
  }

  private void drain() {
    try {
      do {
        for (outlet.push(); !outlet.isIdle(); outlet.push()) {
          socket.awaitWritable(0);
        }
      } while (beginNext());
    } catch (IOException e) {
      peerLeft();
    }
  }

  private boolean beginNext() {
    synchronized (lock) {
      Queued next = queue.poll();
      if (next == null) {
        hasWriter = false;
        lock.notifyAll();
        return false;
      }
      backlog -= next.message().size();
      outlet.begin(next.message(), next.serial());
      return true;
    }
  }

  /** What the peer sent before it left is still delivered. */
  private void peerLeft() {
    stopWriting();
    socket.endInput();
  }

  private void stopWriting() {
    synchronized (lock) {
      broken = true;
      queue.clear();
      lock.notifyAll();
    }
  }
}
