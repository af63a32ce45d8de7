package org.dee4j.replication.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dee4j.Dee4j;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.model.StorageException;
import org.dee4j.replication.internal.Snapshot.KeyedRow;
import org.dee4j.sharing.RejectedEdit;
import org.dee4j.sharing.RejectedEdit.Kind;
import org.dee4j.sharing.SharingException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Conflicts and clones, case by case. */
class ReplicaTest {
  private final Dee4j dee = Dee4j.open();
  private final SimulatedPeer leader =
      new SimulatedPeer(dee.models().create(SimulatedPeer.SCHEMA), 1);
  private final SimulatedPeer follower = new SimulatedPeer(dee.models().create(), 2);

  @BeforeEach
  void startWithThreeRows() {
    leader.run(Replica::lead);
    Stream.of("a", "b", "c").forEach(leader::append);
    leaderCommits();
    Snapshot state = leader.call(Replica::snapshot);
    follower.run(replica -> replica.adopt(state));
    follower.events.clear();
  }

  @AfterEach
  void close() {
    dee.close();
  }

  private Commit leaderCommits() {
    leader.run(Replica::seal);
    Commit commit = leader.call(Replica::orderOwn);
    leader.run(replica -> replica.confirm(commit));
    return commit;
  }

  private Submission followerSubmits() {
    follower.run(Replica::seal);
    return follower.call(replica -> replica.submissions(false)).get(0);
  }

  /** The leader's edits come first, and the follower's after. */
  private void race() {
    Submission submission = followerSubmits();
    for (Commit commit :
        List.of(leaderCommits(), leader.call(replica -> replica.order(submission)))) {
      assertThat(follower.<Commit>call(replica -> replica.apply(commit))).isNotNull();
    }
    assertThat(follower.values()).isEqualTo(leader.values());
  }

  private static Snapshot foreign(String... names) {
    List<KeyedRow> rows =
        Stream.of(names).map(name -> new KeyedRow(Edit.NO_KEY, List.of(name, 0, 0, 0, 0))).toList();
    return new Snapshot(Revision.foreign(9), SimulatedPeer.SCHEMA, Map.of(), rows);
  }

  @Test
  void editsOfDifferentCellsOfOneRowBothHold() {
    leader.model.set(leader.model.rowAt(1), "a", 1);
    leader.model.set(leader.model.rowAt(1), "c", 1);
    Row row = follower.model.rowAt(1);
    follower.model.transact(
        edit -> {
          edit.set(row, "b", 2);
          edit.set(row, "c", 2);
        });
    race();
    assertThat(row.values()).containsExactly("b", 1, 2, 2, 0);
  }

  @Test
  void anInsertStaysBesideItsNeighboursWhenPositionsShift() {
    leader.model.remove(leader.model.rowAt(2));
    leader.model.prepend("first", 0, 0, 0, 0);
    leader.append("last");
    follower.model.insert(2, "after b", 0, 0, 0, 0);
    race();
    assertThat(leader.names()).containsExactly("first", "a", "b", "after b", "last");
    assertThat(follower.events).containsExactly("begin 3 6", "end", "begin 6 7", "end");
  }

  @Test
  void aChangeOfARemovedRowIsReportedWithItsValues() {
    leader.model.clear();
    follower.model.set(follower.model.rowAt(0), "a", 7);
    follower.model.remove(follower.model.rowAt(1));
    follower.append("d");
    race();
    assertThat(leader.names()).containsExactly("d");
    assertThat(follower.rejected)
        .containsExactly(
            new RejectedEdit(
                Kind.CHANGE, List.of("a", 7, 0, 0, 0), "another peer has removed its row", false));
  }

  @Test
  void aSubmissionIsOrderedOnceAndNotOutOfTurn() {
    follower.append("d");
    Submission first = followerSubmits();
    follower.append("e");
    Submission second = followerSubmits();
    assertThatThrownBy(() -> leader.run(replica -> replica.order(second)))
        .hasMessageContaining("earlier edits");
    leader.run(replica -> replica.order(first));
    assertThat(leader.<Commit>call(replica -> replica.order(first))).isNull();
    assertThat(leader.names()).containsExactly("a", "b", "c", "d");
  }

  @Test
  void aClearAmongOtherEditsIsOneStep() {
    leader.append("d");
    leader.model.clear();
    leader.append("e");
    Commit commit = leaderCommits();
    assertThat(commit.steps())
        .extracting(Step::kind)
        .containsExactly(Step.Kind.ADD, Step.Kind.CLEAR, Step.Kind.ADD);
    assertThat(commit.after() - commit.before()).isEqualTo(6);
  }

  @Test
  void aCommitThatGoesWrongHalfwayLeavesNoTrace() {
    Step add = new Step(Step.Kind.ADD, 99, Edit.NO_KEY, List.of("d", 0, 0, 0, 0));
    Step remove = new Step(Step.Kind.REMOVE, 4, Edit.NO_KEY, List.of());
    assertThatThrownBy(
            () ->
                follower.run(
                    replica -> replica.apply(new Commit(null, 3, 5, null, List.of(add, remove)))))
        .hasMessageContaining("position 4 of 4");
    assertThatThrownBy(
            () ->
                follower.run(
                    replica -> replica.apply(new Commit(null, 3, 4, null, List.of(add, add)))))
        .hasMessageContaining("seqnums");
    assertThat(
            follower.<Commit>call(
                replica -> replica.apply(new Commit(null, 2, 3, null, List.of(add)))))
        .isNull();
    assertThat(follower.call(Replica::snapshot)).isEqualTo(leader.call(Replica::snapshot));
    assertThat(follower.events).isEmpty();
  }

  @Test
  void aForeignCloneKeepsUnchangedRowsAndUnsentEditsAndReportsTheRest() {
    Row c = follower.model.rowAt(2);
    follower.append("sent");
    followerSubmits();
    follower.model.set(c, "a", 1);
    follower.model.remove(follower.model.rowAt(0));
    follower.append("unsent");
    follower.run(replica -> replica.adopt(foreign("c", "new", "b")));
    assertThat(follower.names()).containsExactly("c", "new", "b", "unsent");
    assertThat(c.values()).containsExactly("c", 1, 0, 0, 0);
    assertThat(follower.rejected)
        .extracting(edit -> edit.kind() + " " + edit.values().get(0) + " " + edit.isInDoubt())
        .containsExactly("ADD sent true", "REMOVE a false");
    assertThat(follower.events).endsWith("replaced");
  }

  @Test
  void refusedEditsAreTakenBack() {
    follower.model.set(follower.model.rowAt(0), "a", 1);
    follower.model.move(follower.model.rowAt(0), 2);
    follower.append("d");
    follower.run(replica -> replica.rejectAll("leader-writable"));
    assertThat(follower.values()).isEqualTo(leader.values());
    assertThat(follower.rejected).hasSize(3);
    leader.append("e");
    follower.append("f");
    race();
    assertThat(leader.names()).endsWith("e", "f");
  }

  @Test
  void aCloneWithOtherColumnsChangesNothing() {
    Snapshot other = new Snapshot(Revision.foreign(0), Schema.of("s"), Map.of(), List.of());
    assertThatThrownBy(() -> follower.run(replica -> replica.adopt(other)))
        .isInstanceOf(SharingException.class);
    assertThat(follower.names()).containsExactly("a", "b", "c");
  }

  @Test
  void aLeaderThatTakesNoWritesAcknowledgesNone() {
    follower.append("d");
    Submission submission = followerSubmits();
    leader
        .model
        .table()
        .guards()
        .add(
            () -> {
              throw new StorageException("the disk is full");
            });
    assertThatThrownBy(() -> leader.run(replica -> replica.order(submission)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("disk is full");
    assertThat(leader.names()).containsExactly("a", "b", "c");
  }
}
