package org.dee4j.replication.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dee4j.Dee4j;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.sharing.RejectedEdit.Kind;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Seeded swarms: writers insert, change, move, remove and clear, while messages are delayed,
 * followers miss commits, and leaders die with some of theirs unsent.
 */
class SimulationTest {
  private final Dee4j dee = Dee4j.open();
  private final List<Node> nodes = new ArrayList<>();

  /** What the leader has sent that the bus has not yet taken. It is lost if the leader dies. */
  private final Queue<Commit> unsent = new ArrayDeque<>();

  private final Queue<Submission> toLeader = new ArrayDeque<>();
  private final List<String> commitLog = new ArrayList<>();
  private final Set<String> removedByAnyone = new HashSet<>();
  private final List<Node> everyone = new ArrayList<>();
  private Random random;
  private Node leader;
  private int serial;

  private record Promise(long ticket, Kind kind, String name, int column, int value) {}

  private final class Node {
    final SimulatedPeer peer =
        new SimulatedPeer(dee.models().create(SimulatedPeer.SCHEMA), random.nextLong());
    final Queue<Commit> inbox = new ArrayDeque<>();
    final List<Promise> promises = new ArrayList<>();
    final List<Promise> unsealed = new ArrayList<>();
    final Map<String, Row> handles = new HashMap<>();
    final int column;

    Node(int column) {
      this.column = column;
      everyone.add(this);
    }

    void edit() {
      Model model = peer.model;
      int kind = model.isEmpty() ? 0 : random.nextInt(100);
      Row row = model.isEmpty() ? null : model.rowAt(random.nextInt(model.size()));
      if (kind < 45) {
        String name = "row " + serial++;
        handles.put(name, model.insert(random.nextInt(model.size() + 2), name, 0, 0, 0, 0));
        unsealed.add(new Promise(0, Kind.ADD, name, 0, 0));
      } else if (kind < 70) {
        model.set(row, column, ++serial);
        unsealed.add(new Promise(0, Kind.CHANGE, row.getString(0), column, serial));
      } else if (kind < 85) {
        model.move(row, random.nextInt(model.size()));
      } else {
        for (Row leaving : kind < 99 ? List.of(row) : model.rows(0, model.size())) {
          removedByAnyone.add(leaving.getString(0));
          unsealed.add(new Promise(0, Kind.REMOVE, leaving.getString(0), 0, 0));
          model.remove(leaving);
        }
      }
    }

    void flush() {
      long ticket = peer.call(Replica::seal);
      unsealed.forEach(
          it -> promises.add(new Promise(ticket, it.kind, it.name, it.column, it.value)));
      unsealed.clear();
      if (this != leader) {
        toLeader.addAll(peer.call(replica -> replica.submissions(false)));
        return;
      }
      for (Commit own = peer.call(Replica::orderOwn);
          own != null;
          own = peer.call(Replica::orderOwn)) {
        unsent.add(own);
      }
    }

    void receive() {
      Commit commit = inbox.poll();
      if (commit != null && peer.call(replica -> replica.apply(commit)) == null) {
        follow();
      }
    }

    /** The leader's answer comes after all that it sent before, as on a bus. */
    void follow() {
      while (!unsent.isEmpty()) {
        broadcast();
      }
      inbox.clear();
      Snapshot state = leader.peer.call(Replica::snapshot);
      peer.run(
          replica -> {
            if (replica.revision().hasSameRowsAs(state.revision())) {
              replica.agree(state.revision());
            } else {
              replica.adopt(state);
            }
            toLeader.addAll(replica.submissions(true));
          });
    }
  }

  @AfterEach
  void close() {
    dee.close();
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void replicasConvergeAndEachAcknowledgedEditHoldsOnce(int seed) {
    random = new Random(seed);
    IntStream.rangeClosed(1, 4).forEach(column -> nodes.add(new Node(column)));
    elect(nodes.get(0));
    for (int round = 0; round < 4; round++) {
      for (int step = 0; step < 400; step++) {
        step();
      }
      settle();
      assertConverged();
    }
  }

  private void step() {
    Node node = nodes.get(random.nextInt(nodes.size()));
    int roll = random.nextInt(200);
    if (roll < 70) {
      node.edit();
    } else if (roll < 95) {
      node.flush();
    } else if (roll < 115) {
      orderSubmission();
    } else if (roll < 140) {
      broadcast();
    } else if (roll < 196) {
      node.receive();
    } else if (roll < 198 && node != leader) {
      node.follow();
    } else if (roll >= 198) {
      replaceLeader(roll == 199);
    }
  }

  private void orderSubmission() {
    Submission submission = toLeader.poll();
    if (submission != null) {
      Optional.ofNullable(leader.peer.call(replica -> replica.order(submission)))
          .ifPresent(unsent::add);
    }
  }

  private void broadcast() {
    Commit commit = unsent.poll();
    if (commit != null) {
      commitLog.add(commit.origin().writer() + "/" + commit.origin().number());
      nodes.stream().filter(node -> node != leader).forEach(node -> node.inbox.add(commit));
      leader.peer.run(replica -> replica.confirm(commit));
    }
  }

  /** The old leader dies and a newcomer takes its column, or it only loses its connection. */
  private void replaceLeader(boolean dies) {
    unsent.clear();
    toLeader.clear();
    drainInboxes();
    Node old = leader;
    nodes.remove(old);
    Node successor = nodes.get(random.nextInt(nodes.size()));
    nodes.add(dies ? new Node(old.column) : old);
    elect(successor);
  }

  private void elect(Node successor) {
    leader = successor;
    leader.peer.run(Replica::lead);
    leader.peer.run(Replica::startEpoch);
    if (random.nextBoolean()) {
      leader.flush();
    }
    nodes.stream().filter(node -> node != leader).forEach(Node::follow);
  }

  private void drainInboxes() {
    for (Node node : nodes) {
      while (!node.inbox.isEmpty()) {
        node.receive();
      }
    }
  }

  private void settle() {
    nodes.forEach(Node::flush);
    while (!toLeader.isEmpty() || !unsent.isEmpty()) {
      orderSubmission();
      broadcast();
      drainInboxes();
    }
    drainInboxes();
  }

  private void assertConverged() {
    List<List<Object>> rows = leader.peer.values();
    assertThat(leader.peer.names()).doesNotHaveDuplicates();
    assertThat(commitLog).doesNotHaveDuplicates();
    assertThat(leader.peer.call(Replica::snapshot).rows().stream().map(row -> row.cells()).toList())
        .isEqualTo(rows);
    for (Node node : nodes) {
      assertThat(node.peer.values()).isEqualTo(rows);
      assertThat(node.peer.call(Replica::settledTicket)).isEqualTo(node.peer.call(Replica::seal));
      assertThat(node.peer.events).doesNotContain("replaced");
      node.handles.forEach(
          (name, handle) ->
              assertThat(!handle.isRemoved() || removedByAnyone.contains(name)).as(name).isTrue());
    }
    Map<Object, List<Object>> byName =
        rows.stream().collect(Collectors.toMap(row -> row.get(0), row -> row));
    everyone.forEach(node -> assertPromisesKept(node, byName));
  }

  private void assertPromisesKept(Node node, Map<Object, List<Object>> rows) {
    long settled = node.peer.call(Replica::settledTicket);
    for (Promise promise : node.promises.stream().filter(it -> it.ticket <= settled).toList()) {
      List<Object> row = rows.get(promise.name);
      if (node.peer.wasRejected(promise.kind, promise.name)) {
        assertThat(promise.kind).isNotEqualTo(Kind.ADD);
      } else if (promise.kind == Kind.REMOVE) {
        assertThat(row).as("%s", promise).isNull();
      } else if (row == null) {
        assertThat(removedByAnyone).as("%s", promise).contains(promise.name);
      } else if (promise.kind == Kind.CHANGE) {
        // Each column has one writer at a time, whose values only rise.
        assertThat((int) row.get(promise.column))
            .as("%s", promise)
            .isGreaterThanOrEqualTo(promise.value);
      }
    }
  }
}
