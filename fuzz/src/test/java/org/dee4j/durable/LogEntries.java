package org.dee4j.durable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dee4j.fuzz.Pieces;
import org.dee4j.fuzz.Samples;
import org.dee4j.fuzz.Target;
import org.dee4j.model.Schema;

/**
 * The entries of a durable model's log, as they are once past their checksums. The rows that they
 * give are ones that a model would take, and come back from a compacted log.
 */
public final class LogEntries implements Target {
  @Override
  public List<byte[]> seeds() {
    List<byte[]> entries = new ArrayList<>();
    EditWriter edits = new EditWriter(Samples.SCHEMA.types(), entries::add);
    for (int row = 0; row < 3; row++) {
      edits.begin(Edit.INSERT, 0);
      edits.row(Samples.row(row));
    }
    edits.begin(Edit.SET_ROW, 1);
    edits.row(Samples.row(4));
    edits.begin(Edit.SET, 2);
    edits.finishEntry();
    edits.number(0);
    edits.cell(0, "changed");
    edits.begin(Edit.MOVE, 0);
    edits.number(2);
    edits.begin(Edit.REMOVE, 1);
    edits.finishEntry();
    entries.add(new Mark(Samples.SCHEMA, 7, 100).encode());
    return List.of(Pieces.join(entries), new Mark(Schema.of("y"), 0, 0).encode());
  }

  @Override
  public boolean accepts(byte[] input) {
    Optional<Snapshot> state = Target.parsed(() -> replay(Pieces.split(input)));
    if (state.isPresent()) {
      List<byte[]> compacted = new ArrayList<>();
      state.get().writeTo(compacted::add);
      Snapshot again = replay(compacted);
      assertThat(again.mark()).isEqualTo(state.get().mark());
      assertThat(checkedRows(again)).isEqualTo(checkedRows(state.get()));
    }
    return state.isPresent();
  }

  private static Snapshot replay(List<byte[]> entries) {
    return Replay.of(entries.size(), number -> entries.get((int) number));
  }

  private static List<List<Object>> checkedRows(Snapshot state) {
    Schema schema = state.mark().schema();
    List<List<Object>> rows = new ArrayList<>();
    for (int id : state.rows().ids(0, state.rows().size())) {
      assertThat(id).isEqualTo(rows.size());
      Object[] cells =
          IntStream.range(0, schema.size())
              .mapToObj(column -> state.rows().get(id, column))
              .toArray();
      rows.add(List.of(schema.check(cells)));
    }
    return rows;
  }
}
