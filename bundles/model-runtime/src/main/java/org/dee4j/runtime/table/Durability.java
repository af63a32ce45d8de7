package org.dee4j.runtime.table;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.dee4j.model.Schema;
import org.dee4j.model.StorageException;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.Follower;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.WriteGuard;
import org.dee4j.runtime.plugins.Plugins;
import org.dee4j.spi.DurableStore;
import org.jspecify.annotations.Nullable;

/**
 * Gets a durable model's changes to the disk: soon after they are made, and at each flush. While
 * that cannot be done, it refuses further writes, so that no more are at risk.
 */
final class Durability implements WriteGuard, Follower {
  /** Well within the second that a crash may lose, and long enough to gather many writes. */
  private static final Duration DELAY = Duration.ofMillis(250);

  /** A state, as written to the store that was attached as the {@code attachment}th. */
  private record Written(int attachment, Schema schema, long seqnum) {}

  private final Table table;
  private final Plugins plugins;

  /** Keeps checkpoints in order. It is taken before the model's lock. */
  private final ReentrantLock writing = new ReentrantLock();

  private final AtomicBoolean scheduled = new AtomicBoolean();
  private volatile @Nullable DurableStore store;
  private volatile @Nullable Written written;
  private volatile @Nullable String trouble;
  private volatile boolean required;
  private int attachments;

  Durability(Table table, Plugins plugins) {
    this.table = table;
    this.plugins = plugins;
  }

  /** Whether the model is durable, and has lost its store for now. */
  boolean isInterrupted() {
    return required && store == null;
  }

  /** Whether a store that was opened again is as this model left it. */
  boolean isOwn(DurableStore reopened) {
    Written last = written;
    return last != null
        && last.seqnum == reopened.seqnum()
        && last.schema.equals(reopened.schema());
  }

  /** Starts to keep a store up to date. Needs the write lock. */
  void attach(DurableStore serving, boolean isUpToDate) {
    if (!required) {
      table.guards().add(this);
      table.announcer().follow(this);
      required = true;
    }
    store = serving;
    trouble = null;
    attachments++;
    if (isUpToDate) {
      written = new Written(attachments, serving.schema(), serving.seqnum());
    } else {
      schedule();
    }
  }

  /**
   * Closes the store once the lock is released, with a last checkpoint if the rows are in a state
   * to keep. Writes are refused from now on. Needs the write lock.
   */
  void interrupt(String cause, boolean withCheckpoint) {
    DurableStore last = requireNonNull(store);
    Runnable checkpoint = withCheckpoint ? capture() : () -> {};
    store = null;
    trouble = cause;
    HeldLocks.defer(
        () -> {
          writing.lock();
          try {
            Callbacks.run("writing a durable model's last changes", checkpoint);
            Callbacks.run("closing a store", last::close);
          } finally {
            writing.unlock();
          }
        });
  }

  /** Logs the loss of changes that a model without a store closes with. Needs the write lock. */
  void reportUnsaved() {
    if (isInterrupted()) {
      Callbacks.run("writing a durable model's last changes", this::capture);
    }
  }

  /** The model is no longer durable. Needs the write lock. */
  void end() {
    table.guards().remove(this);
    table.announcer().unfollow(this);
    required = false;
    trouble = null;
  }

  /** Returns when all changes so far are on the disk. */
  void flush() {
    writing.lock();
    try {
      table.lock().read(this::capture).run();
    } catch (RuntimeException e) {
      trouble = Callbacks.describe(e);
      schedule();
      throw e instanceof StorageException known
          ? known
          : new StorageException(Callbacks.describe(e), e);
    } finally {
      writing.unlock();
    }
  }

  private Runnable capture() {
    DurableStore serving = store;
    if (!required) {
      return () -> {};
    }
    Written now = new Written(attachments, table.schema(), table.announcer().seqnum());
    if (now.equals(written)) {
      return () -> {};
    }
    if (serving == null) {
      throw new StorageException(requireNonNull(trouble));
    }
    DurableStore.Checkpoint checkpoint = serving.checkpoint(now.schema, now.seqnum);
    return () -> {
      checkpoint.write();
      written = now;
      table.lock().reading(() -> trouble = store == null ? trouble : null);
    };
  }

  private void schedule() {
    if (store != null && !scheduled.get() && scheduled.compareAndSet(false, true)) {
      plugins.inBackground(this::flushSoon);
    }
  }

  private void flushSoon() {
    LockSupport.parkNanos(DELAY.toNanos());
    scheduled.set(false);
    boolean wasFine = trouble == null;
    try {
      flush();
    } catch (StorageException e) {
      if (wasFine) {
        Callbacks.report("a durable model takes no writes until its changes can be saved", e);
      }
    }
  }

  @Override
  public void checkWrite() {
    String cause = trouble;
    if (cause != null) {
      throw new StorageException("the model takes no writes for now: " + cause);
    }
  }

  @Override
  public void added(int id) {
    schedule();
  }

  @Override
  public void changed(int id) {
    schedule();
  }

  @Override
  public void moved(int id, int from) {
    schedule();
  }

  @Override
  public void removed(int id) {
    schedule();
  }

  @Override
  public void schemaChanged(Schema schema) {
    schedule();
  }
}
