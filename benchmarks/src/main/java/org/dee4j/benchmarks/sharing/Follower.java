package org.dee4j.benchmarks.sharing;

import static org.dee4j.benchmarks.work.Workload.ROUND_TRIPS;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.dee4j.Dee4j;
import org.dee4j.benchmarks.dee4j.ModelRows;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Workload;
import org.dee4j.model.Model;
import org.dee4j.sharing.ShareOptions;

/** One round of a sharing workload, at the end that is timed. */
final class Follower {
  private static final int PATIENCE_MINUTES = 5;

  private final Dee4j dee;
  private final Model model;
  private final List<Item> items;
  private final Meter meter;

  Follower(Dee4j dee, List<Item> items, Meter meter) {
    this.dee = dee;
    this.model = dee.models().create();
    this.items = items;
    this.meter = meter;
  }

  /** Returns the checksum. */
  long run(Workload workload, ShareOptions swarm) {
    return switch (workload) {
      case CLONE -> cloneRows(swarm);
      case STREAM -> stream(join(swarm));
      case ROUND_TRIP -> roundTrip(join(swarm));
      default -> throw new IllegalArgumentException(workload.label() + " shares nothing");
    };
  }

  private long cloneRows(ShareOptions swarm) {
    meter.start();
    join(swarm);
    meter.stop(items.size());
    return ModelRows.orderSum(model);
  }

  private long stream(Peer peer) {
    AtomicInteger commits = new AtomicInteger();
    peer.onCommit(commits::incrementAndGet);
    exchange(peer, items.size() + 1, items.size());
    // The checksum cannot tell if commits were merged, which would be less work than libdee's.
    if (commits.get() < items.size() / Peer.ROWS_PER_COMMIT) {
      throw new IllegalStateException("stream: the rows came in only " + commits + " commits");
    }
    return ModelRows.orderSum(model);
  }

  private long roundTrip(Peer peer) {
    int rows = 2 * ROUND_TRIPS;
    // The leader's answers are the rows at odd positions.
    peer.onRow(
        position -> {
          if (position % 2 == 1 && position < rows - 1) {
            model.defer(peer::appendOne);
          }
        });
    exchange(peer, rows, ROUND_TRIPS);
    return model.size();
  }

  /** Times from the first row, which sets the leader going, until there are this many. */
  private void exchange(Peer peer, int rows, int operations) {
    peer.onRow(
        position -> {
          if (position == rows - 1) {
            model.defer(() -> peer.outcome().complete(null));
          }
        });
    var ended = peer.outcome().orTimeout(PATIENCE_MINUTES, TimeUnit.MINUTES);
    meter.start();
    peer.appendOne();
    ended.join();
    meter.stop(operations);
  }

  private Peer join(ShareOptions swarm) {
    return new Peer(dee, model, swarm, items);
  }
}
