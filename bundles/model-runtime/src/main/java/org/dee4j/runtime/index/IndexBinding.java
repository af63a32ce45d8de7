package org.dee4j.runtime.index;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.UnaryOperator;
import org.dee4j.index.IndexStatus.State;
import org.dee4j.index.RowReader;
import org.dee4j.model.PluginException;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.plugins.Plugins;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an index built with the best installed plug-ins of the names that it was given.
 *
 * <p>What serves changes only under the model's write lock. The monitor is just for waking queries
 * that wait, and nothing is locked under it.
 */
final class IndexBinding implements Plugins.Client {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final Plugins plugins;
  private final LiveModel model;
  private final RowReader reader;
  private final Runnable onSwitch;

  /** One build at a time. It is taken before the model's lock. */
  private final ReentrantLock building = new ReentrantLock();

  /** The serials of setups that have failed, and are not tried again unasked. */
  private final Set<List<Long>> failed = ConcurrentHashMap.newKeySet();

  /**
   * While nothing serves: the rows that the last index had left out, or never saw. A new one may
   * fail on these, or a single bad row could keep the index suspended for good.
   */
  private BitSet unproven = new BitSet();

  private volatile Choice choice;
  private volatile @Nullable TermIndex serving;
  private volatile @Nullable String lastFailure;
  private volatile boolean swapping;
  private volatile boolean closed;

  IndexBinding(
      Plugins plugins, LiveModel model, RowReader reader, Choice choice, Runnable onSwitch) {
    this.plugins = plugins;
    this.model = model;
    this.reader = reader;
    this.choice = choice;
    this.onSwitch = onSwitch;
  }

  Choice choice() {
    return choice;
  }

  @Nullable TermIndex serving() {
    return serving;
  }

  boolean isClosed() {
    return closed;
  }

  /** A row was written while nothing served. */
  void missed(int row) {
    unproven.set(row);
  }

  /**
   * Builds the first index. No other thread knows of it yet, so the caller may be in a changeset.
   */
  void buildFirst() {
    build(choice, best(choice));
  }

  /** Starts to follow the plug-ins. */
  void start() {
    plugins.addClient(this);
    HeldLocks.defer(this::pluginsChanged);
  }

  void swap(UnaryOperator<Choice> change) {
    HeldLocks.requireNone("swap an index's analyzer or kind");
    building.lock();
    try {
      checkOpen();
      swapping = true;
      Choice wanted = change.apply(choice);
      build(wanted, best(wanted));
    } finally {
      swapping = false;
      building.unlock();
      pluginsChanged();
    }
  }

  void close() {
    closed = true;
    serving = null;
    plugins.removeClient(this);
    wakeQueries();
  }

  void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the index is closed");
    }
  }

  State state() {
    if (swapping || candidate() != null) {
      return State.REBUILDING;
    }
    return serving == null ? State.SUSPENDED : State.READY;
  }

  Optional<String> problem() {
    return choice.missing(plugins).or(() -> Optional.ofNullable(lastFailure));
  }

  /** Waits for a build that is under way however long it takes, and for a plug-in a short while. */
  synchronized void awaitServing() {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (serving == null) {
      checkOpen();
      boolean rebuilding = state() == State.REBUILDING;
      long left = rebuilding ? PATIENCE.toNanos() : deadline - System.nanoTime();
      if (HeldLocks.any() || left <= 0) {
        throw new PluginException(
            rebuilding
                ? "the index is being rebuilt, and a caller that holds a model's lock cannot wait"
                : "the index is suspended: " + problem().orElse("its plug-in has left"));
      }
      try {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new PluginException("interrupted while waiting for the index", e);
      }
    }
  }

  @Override
  public void pluginsChanged() {
    TermIndex present = serving;
    if (present != null && present.setup().isWithdrawn()) {
      model.table().lock().writing(() -> retire(present));
    }
    if (candidate() != null) {
      plugins.inBackground(this::buildBest);
    }
    wakeQueries();
  }

  private void retire(TermIndex index) {
    if (serving == index) {
      unproven = index.failedRows();
      serving = null;
    }
  }

  /** The best setup that has not failed, unless that one serves. */
  private @Nullable Setup candidate() {
    TermIndex present = serving;
    return choice.setups(plugins).stream()
        .filter(setup -> !failed.contains(setup.serials()))
        .findFirst()
        .filter(setup -> !closed && (present == null || !setup.equals(present.setup())))
        .orElse(null);
  }

  /**
   * The setup for a user's request. Of the part that it leaves alone, what has failed is passed by.
   */
  private Setup best(Choice wanted) {
    TermIndex present = serving;
    List<Setup> setups = wanted.setups(plugins);
    if (setups.isEmpty()) {
      throw new PluginException(wanted.missing(plugins).orElse("a plug-in has just left"));
    }
    Setup best = setups.get(0);
    if (present == null || wanted.equals(choice)) {
      return best;
    }
    return wanted.kind().equals(choice.kind())
        ? new Setup(best.analyzer(), present.setup().kind())
        : new Setup(present.setup().analyzer(), best.kind());
  }

  private void buildBest() {
    building.lock();
    try {
      for (Setup setup = candidate(); setup != null; setup = candidate()) {
        tryBuild(setup);
      }
    } finally {
      building.unlock();
    }
    // A plug-in may have left just as the index that uses it was switched to.
    pluginsChanged();
  }

  private void tryBuild(Setup setup) {
    try {
      build(choice, setup);
    } catch (RuntimeException e) {
      if (!closed && !setup.isWithdrawn()) {
        lastFailure = Callbacks.describe(e);
        Callbacks.report("an index was not rebuilt", e);
      }
      failed.add(setup.serials());
    }
  }

  private void build(Choice wanted, Setup setup) {
    BitSet excused = model.write(this::excusedRows);
    try {
      new IndexBuild(model, reader, setup, excused, () -> checkWanted(setup))
          .run(index -> install(wanted, index));
    } catch (Throwable e) {
      model.checkOpen();
      checkOpen();
      throw setup.failure(e);
    }
  }

  private BitSet excusedRows() {
    TermIndex present = serving;
    return (BitSet) (present == null ? unproven : present.failedRows()).clone();
  }

  private void checkWanted(Setup setup) {
    checkOpen();
    if (setup.isWithdrawn()) {
      throw new IllegalStateException("one of them was withdrawn during the build");
    }
  }

  private void install(Choice wanted, TermIndex index) {
    choice = wanted;
    serving = index;
    unproven = new BitSet();
    lastFailure = null;
    failed.remove(index.setup().serials());
    onSwitch.run();
    wakeQueries();
  }

  private synchronized void wakeQueries() {
    notifyAll();
  }
}
