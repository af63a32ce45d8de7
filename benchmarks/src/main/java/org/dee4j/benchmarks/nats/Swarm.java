package org.dee4j.benchmarks.nats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.dee4j.Dee4j;
import org.dee4j.benchmarks.dee4j.ModelRows;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareOptions;

/** The peers of one round, all in this process, each with its own model and connection. */
final class Swarm implements AutoCloseable {
  static final int ROWS_PER_COMMIT = 100;

  private final PrivateServer server = new PrivateServer();
  private final Dee4j dee = Dee4j.open();

  Swarm() throws IOException {}

  String url() {
    return server.url();
  }

  Share join() {
    return dee.sharing()
        .share(
            dee.models().create(ModelRows.SCHEMA),
            ShareOptions.of("org.dee4j.Benchmark").withAddress(url()).withManualFlush());
  }

  /**
   * Appends and flushes, waiting for each commit or only for all, and returns when they are safe.
   */
  static void write(Share share, List<Item> items, int rowsPerCommit, boolean waitForEach) {
    List<CompletableFuture<Void>> commits = new ArrayList<>();
    for (int from = 0; from < items.size(); from += rowsPerCommit) {
      for (Item item : items.subList(from, Math.min(items.size(), from + rowsPerCommit))) {
        share.model().append(ModelRows.cells(item));
      }
      CompletableFuture<Void> commit = share.flush();
      commits.add(commit);
      if (waitForEach) {
        commit.join();
      }
    }
    commits.forEach(CompletableFuture::join);
  }

  @Override
  public void close() throws IOException {
    dee.close();
    server.close();
  }
}
