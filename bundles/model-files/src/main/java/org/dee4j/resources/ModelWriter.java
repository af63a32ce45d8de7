package org.dee4j.resources;

import org.dee4j.gvariant.internal.BinaryWriter;
import org.dee4j.gvariant.internal.Layout;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.RowTable;
import org.dee4j.value.ValueType;

/** Writes a model's cells straight into bytes, as of one moment. */
final class ModelWriter {
  /** Column types, rows of boxed cells, the seqnum before and after the rows, and extras. */
  static final Layout FORM = Layout.of("(asaav(tt)a{sv})");

  private static final Layout ROWS = FORM.child(1);
  private static final Layout SEQNUMS = FORM.child(2);

  /** How many rows it takes to guess the size of all. */
  private static final int SAMPLE_ROWS = 1024;

  private ModelWriter() {}

  static void write(Model model, BinaryWriter out) {
    LiveModel live = LiveModel.of(model);
    live.read(() -> writeLocked(live, out));
  }

  private static BinaryWriter writeLocked(LiveModel model, BinaryWriter out) {
    Schema schema = model.schema();
    long seqnum = model.announcer().seqnum();
    out.open(FORM);
    out.write(FORM.child(0), schema.types().stream().map(ValueType::toString).toList());
    writeRows(model, schema.types().stream().map(Layout::of).toArray(Layout[]::new), out);
    out.open(SEQNUMS);
    out.write(SEQNUMS.child(0), seqnum - model.rowCount());
    out.write(SEQNUMS.child(1), seqnum);
    out.close();
    out.write(FORM.child(3), SchemaExtras.of(schema));
    out.close();
    return out;
  }

  private static void writeRows(LiveModel model, Layout[] columns, BinaryWriter out) {
    RowTable table = model.table();
    int[] ids = model.allIds();
    out.open(ROWS);
    for (int i = 0; i < ids.length; i++) {
      if (i == SAMPLE_ROWS) {
        out.expect(guessSize(out.size(), ids.length));
      }
      out.open(ROWS.child(0));
      for (int column = 0; column < columns.length; column++) {
        out.writeBoxed(columns[column], table.cell(ids[i], column));
      }
      out.close();
    }
    out.close();
  }

  /** A little high, but bounded: the first rows may be the only large ones. */
  private static long guessSize(long sampleSize, int rows) {
    long guess = (sampleSize * 9 / 8 / SAMPLE_ROWS + Integer.BYTES) * rows;
    return Math.min(guess, Runtime.getRuntime().maxMemory() / 16);
  }
}
