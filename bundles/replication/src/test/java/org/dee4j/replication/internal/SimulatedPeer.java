package org.dee4j.replication.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.sharing.RejectedEdit;
import org.dee4j.sharing.RejectedEdit.Kind;

/** A model, its replica, and a record of all that it was asked to do and was told. */
final class SimulatedPeer implements ReplicaListener {
  /** Each row is a name that is never used twice, and a cell for each of up to four writers. */
  static final Schema SCHEMA = Schema.of("name:s", "a:i", "b:i", "c:i", "d:i");

  final LiveModel model;
  final Replica replica;
  final List<RejectedEdit> rejected = new ArrayList<>();
  final List<String> events = new ArrayList<>();

  SimulatedPeer(Model model, long seed) {
    this.model = LiveModel.of(model);
    this.replica =
        this.model.write(() -> new Replica(this.model, new Random(seed)::nextLong, this));
  }

  <T> T call(Function<Replica, T> call) {
    return model.write(() -> call.apply(replica));
  }

  void run(Consumer<Replica> call) {
    model.writing(() -> call.accept(replica));
  }

  Row append(String name) {
    return model.append(name, 0, 0, 0, 0);
  }

  List<String> names() {
    return model.stream().map(row -> row.getString(0)).toList();
  }

  List<List<Object>> values() {
    return model.stream().map(Row::values).toList();
  }

  boolean wasRejected(Kind kind, String name) {
    return rejected.stream()
        .anyMatch(edit -> edit.kind() == kind && edit.values().get(0).equals(name));
  }

  @Override
  public void rejected(RejectedEdit edit, long ticket) {
    rejected.add(edit);
  }

  @Override
  public void schemaRejected(Schema schema, String reason, long ticket) {
    events.add("rejected " + schema);
  }

  @Override
  public void commitStarted(long before, long after) {
    events.add("begin " + before + " " + after);
  }

  @Override
  public void commitFinished(long before, long after) {
    events.add("end");
  }

  @Override
  public void replaced() {
    events.add("replaced");
  }

  @Override
  public void modelClosed() {}
}
