package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.dee4j.model.Model;
import org.dee4j.model.ModelListener;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;

/** Replays a model's events on a list, and notes each in a few words. */
final class Shadow implements ModelListener {
  private final Model model;
  private final List<Row> rows = new ArrayList<>();
  private final List<List<Object>> values = new ArrayList<>();
  private final List<String> events = new ArrayList<>();
  private long seqnum;
  private boolean inChangeset;

  private Shadow(Model model) {
    this.model = model;
    model.forEach(rows::add);
    rows.forEach(row -> values.add(row.values()));
    seqnum = model.seqnum();
    model.subscribe(this);
  }

  static Shadow of(Model model) {
    return model.read(() -> new Shadow(model));
  }

  /** The events since the last call. */
  List<String> takeEvents() {
    List<String> taken = List.copyOf(events);
    events.clear();
    return taken;
  }

  void assertInStep() {
    assertThat(model.stream().toList()).as("handles").isEqualTo(rows);
    assertThat(Fixture.values(model)).as("values").isEqualTo(values);
    assertThat(model.seqnum()).as("seqnum").isEqualTo(seqnum);
    assertThat(inChangeset).as("in a changeset").isFalse();
  }

  @Override
  public void rowAdded(Row row, int position) {
    rows.add(position, row);
    values.add(position, row.values());
    note("added", row, position);
  }

  @Override
  public void rowChanged(Row row, int position) {
    assertThat(rows.get(position)).isEqualTo(row);
    values.set(position, row.values());
    note("changed", row, position);
  }

  @Override
  public void rowMoved(Row row, int from, int to) {
    assertThat(from).isNotEqualTo(to);
    assertThat(rows.remove(from)).isEqualTo(row);
    rows.add(to, row);
    values.add(to, values.remove(from));
    note("moved", row, from + ">" + to);
  }

  @Override
  public void rowRemoved(Row row, int position) {
    assertThat(model.size()).isEqualTo(rows.size());
    assertThat(model.positionOf(row)).isEqualTo(position);
    assertThat(rows.remove(position)).isEqualTo(row);
    values.remove(position);
    note("removed", row, position);
  }

  @Override
  public void changesetStarted() {
    assertThat(inChangeset).isFalse();
    inChangeset = true;
    events.add("{");
  }

  @Override
  public void changesetFinished() {
    assertThat(inChangeset).isTrue();
    inChangeset = false;
    events.add("}");
  }

  @Override
  public void schemaChanged(Schema schema) {
    events.add("schema " + schema);
  }

  @Override
  public void closed() {
    events.add("closed");
  }

  private void note(String what, Row row, Object where) {
    seqnum++;
    events.add(what + " " + row.get(0) + " " + where);
  }
}
