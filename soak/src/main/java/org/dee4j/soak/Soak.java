package org.dee4j.soak;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.dee4j.soak.script.Script;

/** Runs rounds of upheavals in a seeded order, with an audit after each round. */
public final class Soak {
  private static final int MORTAL_PEERS = 2;
  private static final Duration TIME_TO_AGREE = Duration.ofSeconds(30);
  private static final List<String> ANALYZERS = List.of("folded", "text", "english", "german");
  private static final List<String> BUNDLES =
      List.of(
          "text-analyzer",
          "language-analyzers",
          "index-hash",
          "index-tree",
          "sequence-model",
          "durable-model",
          "filter-model",
          "dbus-shared-model",
          "nats-shared-model");

  private interface Upheaval {
    void happen() throws IOException, InterruptedException;
  }

  private final Stage stage;
  private final Report report;
  private final long seed;
  private final Random random;
  private final Acknowledgements acknowledgements = new Acknowledgements();

  /** The first is never killed, so that what it holds can be compared over the whole run. */
  private final List<Child> peers = new ArrayList<>();

  private int peersStarted;

  private Soak(Stage stage, Report report, long seed) {
    this.stage = stage;
    this.report = report;
    this.seed = seed;
    this.random = new Random(seed);
  }

  /** Takes the folder that {@code soak/run} has filled, the minutes and the seed. */
  public static void main(String[] arguments) {
    Runnable killChildren =
        () -> ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(new Thread(killChildren));
    long minutes = Long.parseLong(arguments[1]);
    long seed = Long.parseLong(arguments[2]);
    System.out.printf("Soaking for %d min with the seed %d%n", minutes, seed);
    Report report = new Report();
    try {
      new Soak(new Stage(Path.of(arguments[0])), report, seed).run(minutes);
    } catch (AssertionError | IOException | InterruptedException | RuntimeException e) {
      report.fail(e.toString());
    }
    report.finish();
    System.exit(report.hasFailed() ? 1 : 0);
  }

  private void run(long minutes) throws IOException, InterruptedException {
    Instant start = Instant.now();
    while (peers.size() <= MORTAL_PEERS) {
      addPeer();
    }
    Duration passed = Duration.ZERO;
    for (int round = 1; round <= 2 || passed.toMinutes() < minutes; round++) {
      for (Upheaval upheaval : round()) {
        if (report.hasFailed()) {
          return;
        }
        upheaval.happen();
        Thread.sleep(random.nextInt(600));
      }
      List<String> gauges = audit();
      report.sample(gauges);
      passed = Duration.between(start, Instant.now());
      System.out.printf("%4d s  %s%n", passed.toSeconds(), String.join(", ", gauges));
    }
  }

  private List<Upheaval> round() {
    List<Upheaval> round = new ArrayList<>();
    for (Child peer : List.of(peers.get(0), anyMortal())) {
      int place = peers.indexOf(peer);
      BUNDLES.forEach(bundle -> round.add(() -> update(peers.get(place), bundle)));
      for (String table : Stage.TABLES) {
        round.add(() -> swap(peers.get(place), "analyzer", table, anyOf(ANALYZERS)));
        round.add(() -> swap(peers.get(place), "kind", table, anyOf(List.of("hash", "tree"))));
        round.add(
            () -> swap(peers.get(place), "backend", table, anyOf(List.of("memory", "durable"))));
      }
    }
    round.add(this::killLeader);
    round.add(() -> replace(anyMortal()));
    round.add(this::restartBus);
    Collections.shuffle(round, random);
    return round;
  }

  private void update(Child peer, String bundle) throws InterruptedException {
    peer.ask("update", bundle, String.valueOf(random.nextInt(300)));
    report.count("bundle updates", 1);
  }

  private void swap(Child peer, String what, String table, String to) throws InterruptedException {
    peer.ask(what, table, to);
    report.count(what + " swaps", 1);
  }

  private void killLeader() throws IOException, InterruptedException {
    if (leads(peers.get(0))) {
      // It returns at the back of the queue.
      update(peers.get(0), "dbus-shared-model");
    }
    for (Child peer : List.copyOf(peers.subList(1, peers.size()))) {
      if (leads(peer)) {
        replace(peer);
        return;
      }
    }
  }

  private static boolean leads(Child peer) throws InterruptedException {
    return peer.ask("leads", Stage.BUS).contains("true");
  }

  private void replace(Child peer) throws IOException, InterruptedException {
    report.count(leads(peer) ? "leaders killed" : "followers killed", 1);
    peer.kill();
    peers.remove(peer);
    addPeer();
  }

  private void restartBus() throws IOException, InterruptedException {
    stage.restartBus();
    report.count("buses killed", 1);
  }

  private void addPeer() throws IOException, InterruptedException {
    String name = "peer" + ++peersStarted + "of" + seed;
    peers.add(stage.startPeer(name, line -> takesNews(name, line)));
  }

  private boolean takesNews(String peer, List<String> line) {
    switch (line.get(0)) {
      case "acknowledged" -> {
        int batches = Integer.parseInt(line.get(2));
        acknowledgements.add(line.get(1), batches);
        report.count("acknowledged edits", batches == 0 ? 0 : Script.EDITS_PER_BATCH);
      }
      case "count" -> report.count(line.get(1), 1);
      case "fault" -> report.fail(peer + ", " + line.get(1));
      default -> {
        return !List.of("ready", "done", "refused").contains(line.get(0));
      }
    }
    return true;
  }

  /** Holds the load, checks all replicas, and returns what the first peer holds. */
  private List<String> audit() throws IOException, InterruptedException {
    // Each writer has had a flush, so the bus has a leader, and libdee cannot come to lead.
    tellAll("pause");
    Child libdee = stage.startLibdee();
    tellAll("resume");
    Thread.sleep(2000);
    tellAll("pause");
    for (String table : Stage.TABLES) {
      List<String> killed = acknowledgements.writersWithout(peers, table);
      acknowledgements.check(table, agreedRows(table, libdee), killed);
      List<String> order = new ArrayList<>(List.of("sweep", table));
      order.addAll(killed);
      peers.get(0).ask(order.toArray(String[]::new));
      acknowledgements.forget(killed);
    }
    libdee.kill();
    report.count("audits of every replica", 1);
    List<String> gauges = gaugesInOneState(peers.get(0));
    tellAll("resume");
    return gauges;
  }

  private List<String> agreedRows(String table, Child libdee) throws InterruptedException {
    Instant deadline = Instant.now().plus(TIME_TO_AGREE);
    while (true) {
      List<List<String>> replicas = new ArrayList<>();
      for (Child peer : peers) {
        replicas.add(peer.ask("rows", table));
      }
      if (table.equals(Stage.BUS)) {
        replicas.add(Stage.rowsOfLibdee(libdee));
      }
      if (replicas.stream().distinct().count() == 1) {
        return replicas.get(0);
      }
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError(
            "the replicas of %s disagree; they have %s rows"
                .formatted(table, replicas.stream().map(List::size).toList()));
      }
      Thread.sleep(200);
    }
  }

  /** Samples can be compared only if the same plug-ins are in use for each. */
  private static List<String> gaugesInOneState(Child peer) throws InterruptedException {
    for (String table : Stage.TABLES) {
      boolean isBus = table.equals(Stage.BUS);
      peer.ask("analyzer", table, isBus ? "english" : "folded");
      peer.ask("kind", table, isBus ? "tree" : "hash");
      peer.ask("backend", table, isBus ? "durable" : "memory");
    }
    return peer.ask("gauges");
  }

  private void tellAll(String order) throws InterruptedException {
    for (Child peer : peers) {
      peer.ask(order);
    }
  }

  private Child anyMortal() {
    return anyOf(peers.subList(1, peers.size()));
  }

  private <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
