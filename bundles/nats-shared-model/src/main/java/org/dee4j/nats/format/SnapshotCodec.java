package org.dee4j.nats.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dee4j.collections.internal.HeapBudget;
import org.dee4j.gvariant.internal.CellCodec;
import org.dee4j.gvariant.internal.Packer;
import org.dee4j.gvariant.internal.Unpacker;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Revision;
import org.dee4j.replication.internal.Snapshot;
import org.dee4j.replication.internal.Snapshot.KeyedRow;

/** A swarm's rows, with their keys and the submissions that they hold. */
final class SnapshotCodec {
  private SnapshotCodec() {}

  static void write(Packer out, Snapshot state) {
    Revision revision = state.revision();
    out.word(revision.history()).number(revision.seqnum()).word(revision.digest());
    out.number(state.lastNumbers().size());
    state.lastNumbers().forEach((writer, number) -> out.word(writer).number(number));
    Schema schema = state.schema();
    SchemaCodec.write(out, schema);
    if (schema != null) {
      CellCodec cells = CellCodec.of(schema.types());
      out.number(state.rows().size());
      long lastKey = 0;
      for (KeyedRow row : state.rows()) {
        cells.writeRow(out.signed(row.key() - lastKey), row.cells());
        lastKey = row.key();
      }
    }
  }

  static Snapshot read(Unpacker in) {
    Revision revision = new Revision(in.word(), 0, in.number(), in.word());
    if (revision.history() == Revision.NO_HISTORY) {
      throw new IllegalArgumentException("its rows have no history");
    }
    Map<Long, Long> lastNumbers = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      lastNumbers.put(in.word(), in.number());
    }
    Schema schema = SchemaCodec.read(in);
    List<KeyedRow> rows = new ArrayList<>();
    if (schema != null) {
      CellCodec cells = CellCodec.of(schema.types());
      HeapBudget heap = new HeapBudget();
      long key = 0;
      for (int left = in.count(); left > 0; left--) {
        heap.addRow(schema.size());
        key += in.signed();
        rows.add(new KeyedRow(key, Arrays.asList(cells.readRow(in))));
      }
    }
    return new Snapshot(revision, schema, lastNumbers, rows);
  }
}
