package org.dee4j.soak.peer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.dee4j.Catalog;
import org.dee4j.index.Indexes;
import org.dee4j.sharing.Sharing;
import org.dee4j.view.Views;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Carries out the conductor's orders, which come as lines of standard input. */
@Component(immediate = true)
public final class Peer {
  private static final int WRITERS_PER_TABLE = 2;

  private final BundleContext context;
  private final Catalog catalog;
  private final Indexes indexes;
  private final Sharing sharing;
  private final Load load = new Load();
  private final Map<String, Table> tables = new ConcurrentHashMap<>();

  @Activate
  public Peer(
      BundleContext context,
      @Reference Catalog catalog,
      @Reference Indexes indexes,
      @Reference Sharing sharing) {
    this.context = context;
    this.catalog = catalog;
    this.indexes = indexes;
    this.sharing = sharing;
  }

  @Activate
  void start() {
    new Thread(this::serve, "soak orders").start();
  }

  private void serve() {
    Load.say("ready");
    new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(this::answer);
    // The conductor has gone.
    System.exit(0);
  }

  private void answer(String line) {
    Load.reporting(
        "refused", () -> Load.say("done", String.join("\t", obey(List.of(line.split("\t"))))));
  }

  private List<String> obey(List<String> order) throws Exception {
    switch (order.get(0)) {
      case "join" -> join(order.get(1), order.get(2), order.get(3));
      case "pause" -> load.pause();
      case "resume" -> load.resume();
      case "update" -> update(order.get(1), Long.parseLong(order.get(2)));
      case "gauges" -> {
        return Gauges.read();
      }
      default -> {
        return obey(requireNonNull(tables.get(order.get(1))), order);
      }
    }
    return List.of();
  }

  private static List<String> obey(Table table, List<String> order) {
    switch (order.get(0)) {
      case "analyzer" -> table.index().swapAnalyzer(order.get(2));
      case "kind" -> table.index().swapKind(order.get(2));
      case "backend" -> table.model().swapBackend(order.get(2));
      case "sweep" -> table.removeRowsOf(order.subList(2, order.size()));
      case "leads" -> {
        return List.of(String.valueOf(table.share().status().isLeader()));
      }
      case "rows" -> {
        return table.print();
      }
      default -> throw new IllegalArgumentException("no such order: " + order);
    }
    return List.of();
  }

  private void join(String name, String address, String peer) {
    // Not a reference, which would take this component down with filter-model.
    Views views = context.getService(context.getServiceReference(Views.class));
    Table table = new Table(name, catalog, sharing);
    table.open(address, indexes, views);
    tables.put(name, table);
    for (int number = 0; number < WRITERS_PER_TABLE; number++) {
      String writer = peer + "-" + name + number;
      load.repeat(writer, new Writer(writer, table)::writeBatch);
    }
    load.repeat("reader of " + name, new Reader(table, peer.hashCode())::check);
  }

  private void update(String name, long millisAway) throws BundleException, InterruptedException {
    List<Bundle> found = new ArrayList<>(List.of(context.getBundles()));
    found.removeIf(bundle -> !bundle.getSymbolicName().equals("org.dee4j." + name));
    Bundle bundle = found.get(0);
    bundle.stop(Bundle.STOP_TRANSIENT);
    Thread.sleep(millisAway);
    bundle.update();
    CompletableFuture<Object> refreshed = new CompletableFuture<>();
    context
        .getBundle(Constants.SYSTEM_BUNDLE_LOCATION)
        .adapt(FrameworkWiring.class)
        .refreshBundles(found, refreshed::complete);
    refreshed.join();
    bundle.start(Bundle.START_TRANSIENT);
  }
}
