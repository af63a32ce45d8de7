package org.dee4j.benchmarks.sharing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import org.dee4j.Dee4j;
import org.dee4j.benchmarks.dee4j.ModelRows;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Workload;
import org.dee4j.model.Model;
import org.dee4j.sharing.ShareOptions;

/**
 * The second process of the sharing workloads: {@code Leader CORPUS ADDRESS WORKLOAD}. For each
 * swarm name that it reads, it leads a fresh model and repeats the name. It ends with its input.
 */
public final class Leader {
  private Leader() {}

  public static void main(String[] args) throws IOException {
    List<Item> items = Item.readAll(Path.of(args[0]));
    Workload workload = Workload.labelled(args[2]);
    BufferedReader swarms = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    String swarm = swarms.readLine();
    while (swarm != null) {
      try (Dee4j dee = Dee4j.open()) {
        lead(dee, workload, ShareOptions.of(swarm).withAddress(args[1]), items);
        // What the last round left behind must not be collected at this one's expense.
        System.gc();
        System.out.println(swarm);
        swarm = swarms.readLine();
      }
    }
  }

  private static void lead(Dee4j dee, Workload workload, ShareOptions options, List<Item> items) {
    Model model = dee.models().create(ModelRows.SCHEMA);
    if (workload == Workload.CLONE) {
      items.forEach(item -> model.append(ModelRows.cells(item)));
    }
    Peer peer = new Peer(dee, model, options, items);
    peer.onRow(
        position -> {
          if (workload == Workload.STREAM && position == 0) {
            // On the share's own thread, no commit would leave before the last row was appended.
            model.defer(() -> new Thread(peer::appendInBatches, "stream").start());
          } else if (workload == Workload.ROUND_TRIP && position % 2 == 0) {
            model.defer(peer::appendOne);
          }
        });
  }
}
