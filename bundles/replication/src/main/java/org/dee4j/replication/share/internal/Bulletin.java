package org.dee4j.replication.share.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dee4j.model.Subscription;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.ShareState;
import org.dee4j.sharing.ShareListener;
import org.dee4j.sharing.ShareStatus;
import org.jspecify.annotations.Nullable;

/** A share's status and listeners. The loop writes; any thread reads and subscribes. */
public final class Bulletin {
  private final EventLoop loop;
  private final List<ShareListener> listeners = new CopyOnWriteArrayList<>();
  private final Set<String> others = new LinkedHashSet<>();
  private Optional<String> self = Optional.empty();
  private Optional<String> leader = Optional.empty();
  private Optional<String> problem = Optional.of("it is connecting");
  private boolean leaderWritable;
  private volatile ShareStatus status;
  private volatile long seqnum;

  Bulletin(EventLoop loop, boolean leaderWritable) {
    this.loop = loop;
    this.leaderWritable = leaderWritable;
    this.status = new ShareState(self, leader, List.of(), false, leaderWritable, 0, problem);
  }

  public ShareStatus status() {
    ShareStatus last = status;
    return new ShareState(
        last.self(),
        last.leader(),
        last.peers(),
        last.isSynchronized(),
        last.isLeaderWritable(),
        seqnum,
        last.problem());
  }

  Subscription subscribe(ShareListener listener) {
    listeners.add(requireNonNull(listener, "listener"));
    return () -> listeners.remove(listener);
  }

  void dismiss(Predicate<Object> leaves) {
    listeners.removeIf(leaves);
  }

  void setSeqnum(long seqnum) {
    this.seqnum = seqnum;
  }

  public void connected(String name) {
    self = Optional.of(name);
    unsynchronized(null, "the swarm has no leader");
  }

  public void disconnected(String cause) {
    self = Optional.empty();
    List.copyOf(others).forEach(this::peerLost);
    unsynchronized(null, cause);
  }

  public void unsynchronized(@Nullable String leaderName, String cause) {
    leader = Optional.ofNullable(leaderName);
    problem = Optional.of(cause);
    publish();
  }

  /** Follows this leader, or else leads. */
  void inStep(@Nullable String leaderName, boolean onlyLeaderWrites) {
    leader = leaderName == null ? self : Optional.of(leaderName);
    leaderWritable = onlyLeaderWrites;
    problem = Optional.empty();
    publish();
  }

  public void peerFound(String peer) {
    others.add(peer);
    refresh();
    tell(listener -> listener.peerFound(peer));
  }

  public void peerLost(String peer) {
    if (others.remove(peer)) {
      refresh();
      tell(listener -> listener.peerLost(peer));
    }
  }

  /** Tells the listeners in a task of its own, in which they may write and wait. */
  void tell(Consumer<ShareListener> event) {
    loop.postUserTask(() -> tellNow(event));
  }

  void tellNow(Consumer<ShareListener> event) {
    for (ShareListener listener : listeners) {
      Callbacks.run("a share's listener", () -> event.accept(listener));
    }
  }

  void closed() {
    loop.postUserTask(
        () -> {
          tellNow(ShareListener::closed);
          listeners.clear();
        });
  }

  private void publish() {
    ShareStatus before = status;
    refresh();
    if (!status.equals(before)) {
      ShareStatus now = status();
      tell(listener -> listener.statusChanged(now));
    }
  }

  private void refresh() {
    List<String> peers = Stream.concat(self.stream(), others.stream()).toList();
    status = new ShareState(self, leader, peers, problem.isEmpty(), leaderWritable, 0, problem);
  }
}
