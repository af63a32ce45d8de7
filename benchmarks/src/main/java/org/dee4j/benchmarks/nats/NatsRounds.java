package org.dee4j.benchmarks.nats;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dee4j.benchmarks.dee4j.ModelRows;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Workload;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareListener;

/** The NATS workloads on dee4j. */
public final class NatsRounds {
  /** How many follow in {@code nats-followers}, and write in {@code nats-writers}. */
  private static final int CROWD = 8;

  /** The commits of one row each are made of this part of the corpus. */
  private static final int SINGLE_ROW_SHARE = 50;

  private NatsRounds() {}

  /** Returns the checksum. */
  public static long run(Workload workload, List<Item> items, Meter meter) throws IOException {
    try (Swarm swarm = new Swarm()) {
      return switch (workload) {
        case NATS_STREAM -> stream(swarm, items, true, meter);
        case NATS_PIPELINED -> stream(swarm, items, false, meter);
        case NATS_JOIN -> join(swarm, items, meter);
        case NATS_FOLLOWERS -> follow(swarm, items, meter);
        case NATS_WRITER -> contend(swarm, 1, items, meter);
        case NATS_WRITERS -> contend(swarm, CROWD, items, meter);
        default -> throw new IllegalArgumentException(workload.label() + " is not about NATS");
      };
    }
  }

  private static long stream(Swarm swarm, List<Item> items, boolean waitForEach, Meter meter) {
    Share writer = swarm.join();
    meter.start();
    Swarm.write(writer, items, Swarm.ROWS_PER_COMMIT, waitForEach);
    meter.stop(items.size());
    return ModelRows.orderSum(swarm.join().model());
  }

  private static long join(Swarm swarm, List<Item> items, Meter meter) {
    Swarm.write(swarm.join(), items, Swarm.ROWS_PER_COMMIT, false);
    meter.start();
    Share joiner = swarm.join();
    meter.stop(items.size());
    return ModelRows.orderSum(joiner.model());
  }

  private static long follow(Swarm swarm, List<Item> items, Meter meter) {
    Share writer = swarm.join();
    List<Share> followers = Stream.generate(swarm::join).limit(CROWD).toList();
    List<Item> few = items.subList(0, items.size() / CROWD);
    List<CompletableFuture<Void>> full =
        followers.stream().map(each -> whenHolding(each, few.size())).toList();
    meter.start();
    Swarm.write(writer, few, Swarm.ROWS_PER_COMMIT, false);
    full.forEach(CompletableFuture::join);
    meter.stop(few.size());
    return followers.stream().mapToLong(each -> ModelRows.orderSum(each.model())).sum();
  }

  /** The order of the rows is a matter of chance, so the checksum is their number. */
  private static long contend(Swarm swarm, int writers, List<Item> items, Meter meter) {
    List<Item> own = items.subList(0, items.size() / SINGLE_ROW_SHARE / writers);
    List<Share> peers = Stream.generate(swarm::join).limit(writers).toList();
    meter.start();
    peers.stream()
        .map(
            peer ->
                CompletableFuture.runAsync(
                    () -> Swarm.write(peer, own, 1, true), task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
    meter.stop((long) own.size() * writers);
    return swarm.join().model().size();
  }

  private static CompletableFuture<Void> whenHolding(Share share, int rows) {
    CompletableFuture<Void> full = new CompletableFuture<>();
    share.subscribe(
        new ShareListener() {
          @Override
          public void commitFinished(long seqnumBefore, long seqnumAfter) {
            if (share.model().size() == rows) {
              full.complete(null);
            }
          }
        });
    return full.orTimeout(1, TimeUnit.MINUTES);
  }
}
