package org.dee4j.durable;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.dee4j.spi.DurableStore.Checkpoint;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;

/**
 * Takes captured states to the disk: as edits at the end of the log or, when that has grown too
 * long, as a new log. What could not be written is kept for the next try.
 */
final class Checkpoints implements AutoCloseable {
  private static final long SLACK_BYTES = 1 << 20;

  /** The edits since the capture before, the whole state, or both; at least one of them. */
  private record Capture(
      long number, Mark mark, @Nullable List<byte[]> edits, @Nullable Snapshot whole) {}

  private final ModelPaths paths;
  private final SealedLog log;
  private final Queue<Capture> captures = new ConcurrentLinkedQueue<>();
  private long captured;

  // What is not on the disk: a base to replace the log with, if any, and the edits that follow.
  private @Nullable Snapshot base;
  private final List<byte[]> backlog = new ArrayList<>();
  private @Nullable Mark latest;
  private @Nullable Mark written;
  private boolean closed;

  // What the writer tells the capturer, which must never wait for the disk.
  private volatile boolean needsBase;
  private volatile long logBytes;
  private volatile long compactionPutOffUntil;

  Checkpoints(ModelPaths paths, SealedLog log, @Nullable Mark written) {
    this.paths = paths;
    this.log = log;
    this.written = written;
    needsBase = !log.canAppend();
    logBytes = log.length();
  }

  /** Whether a log of this length is worth replacing with the rows alone. */
  static boolean outweighs(long logBytes, long rowBytes) {
    return logBytes > 2 * rowBytes + SLACK_BYTES;
  }

  /** Queues a state, with the edits that led to it from the last one if they are known. */
  Checkpoint capture(Mark mark, @Nullable List<byte[]> edits, Supplier<Snapshot> whole) {
    long number = ++captured;
    if (edits == null || needsBase) {
      captures.add(new Capture(number, mark, null, whole.get()));
    } else {
      boolean compact = logBytes >= compactionPutOffUntil && outweighs(logBytes, mark.rowBytes());
      captures.add(new Capture(number, mark, edits, compact ? whole.get() : null));
    }
    return () -> writeThrough(number);
  }

  private synchronized void writeThrough(long number) {
    if (closed) {
      throw Failures.of("write", paths.name(), "it is closed");
    }
    Snapshot compacted = null;
    while (!captures.isEmpty() && captures.element().number() <= number) {
      compacted = absorb(captures.remove());
    }
    Mark mark = latest;
    if (mark == null) {
      return;
    }
    try {
      if (compacted == null || !compactTo(compacted)) {
        writeBacklog(mark);
      }
      base = null;
      backlog.clear();
      written = mark;
    } catch (IOException | MVStoreException e) {
      // With no room for edits either, a shorter log may be the only thing that fits.
      compactionPutOffUntil = 0;
      throw Failures.of("write", paths.name(), paths.rows() + ": " + Failures.cause(e), e);
    } finally {
      long backlogBytes = backlog.stream().mapToLong(entry -> entry.length).sum();
      needsBase = !log.canAppend() || outweighs(backlogBytes, mark.rowBytes());
      logBytes = log.length();
    }
  }

  /** Adds a capture to what is unwritten, and returns the snapshot that may be written instead. */
  private @Nullable Snapshot absorb(Capture capture) {
    latest = capture.mark();
    List<byte[]> edits = capture.edits();
    if (edits == null) {
      base = capture.whole();
      backlog.clear();
      return null;
    }
    backlog.addAll(edits);
    return capture.whole();
  }

  /** A disk with no room for a second copy may still have room for the edits. */
  private boolean compactTo(Snapshot snapshot) throws IOException {
    try {
      log.replace(file -> snapshot.writeTo(file::add));
      compactionPutOffUntil = 0;
      return true;
    } catch (IOException | MVStoreException e) {
      if (!log.canAppend()) {
        throw e;
      }
      compactionPutOffUntil = log.length() + log.length() / 8;
      return false;
    }
  }

  private void writeBacklog(Mark mark) throws IOException {
    Snapshot start = base;
    if (start == null && backlog.isEmpty() && mark.equals(written)) {
      return;
    }
    List<byte[]> entries = new ArrayList<>(backlog);
    entries.add(mark.encode());
    if (start == null) {
      log.append(entries);
    } else {
      log.replace(
          file -> {
            start.writeTo(file::add);
            entries.forEach(file::add);
          });
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    log.close();
  }
}
