package org.dee4j.benchmarks.sharing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import org.dee4j.Dee4j;
import org.dee4j.benchmarks.dee4j.ModelRows;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.model.Model;
import org.dee4j.model.ModelListener;
import org.dee4j.model.Row;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareListener;
import org.dee4j.sharing.ShareOptions;

/** What both ends of a sharing workload do with their model. */
final class Peer {
  static final int ROWS_PER_COMMIT = 100;

  private final Model model;
  private final Share share;
  private final List<Item> items;
  private final CompletableFuture<Void> outcome = new CompletableFuture<>();

  /** Returns when the model is synchronized. */
  Peer(Dee4j dee, Model model, ShareOptions options, List<Item> items) {
    this.model = model;
    this.share = dee.sharing().share(model, options.withManualFlush());
    this.items = items;
  }

  /** Fails with the first flush that does. Whoever waits for the work to end completes it. */
  CompletableFuture<Void> outcome() {
    return outcome;
  }

  /** Tells of the position of each new row, under the model's lock. */
  void onRow(IntConsumer reaction) {
    model.subscribe(
        new ModelListener() {
          @Override
          public void rowAdded(Row row, int position) {
            reaction.accept(position);
          }
        });
  }

  /** Tells of each commit that arrives. */
  void onCommit(Runnable reaction) {
    share.subscribe(
        new ShareListener() {
          @Override
          public void commitStarted(long seqnumBefore, long seqnumAfter) {
            reaction.run();
          }
        });
  }

  void appendOne() {
    model.append(ModelRows.cells(items.get(0)));
    send();
  }

  void appendInBatches() {
    for (int count = 1; count <= items.size(); count++) {
      model.append(ModelRows.cells(items.get(count - 1)));
      if (count % ROWS_PER_COMMIT == 0 || count == items.size()) {
        send();
      }
    }
  }

  /** As libdee's flush, which does not wait for an answer. */
  @SuppressWarnings("FutureReturnValueIgnored") // A failure goes to the outcome.
  private void send() {
    share
        .flush()
        .whenComplete(
            (sent, failure) -> {
              if (failure != null) {
                outcome.completeExceptionally(failure);
              }
            });
  }
}
