package org.dee4j.nats.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dee4j.gvariant.internal.CellCodec;
import org.dee4j.gvariant.internal.Packer;
import org.dee4j.gvariant.internal.Unpacker;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Edit;
import org.dee4j.replication.internal.Edit.Place;
import org.dee4j.sharing.RejectedEdit.Kind;

/** A submission's edits. Keys mostly count up, so each is given by its distance from the last. */
final class EditCodec {
  /** In the order of their codes. */
  private static final List<Kind> KINDS = List.of(Kind.ADD, Kind.CHANGE, Kind.MOVE, Kind.REMOVE);

  /** Stands for a cell that a change did not set, and that is never read. */
  private static final Object UNSET = "";

  private final CellCodec cells;

  EditCodec(Schema schema) {
    cells = CellCodec.of(schema.types());
  }

  void write(Packer out, List<Edit> edits) {
    out.number(edits.size());
    long lastKey = 0;
    for (Edit edit : edits) {
      out.number(KINDS.indexOf(edit.kind())).signed(edit.key() - lastKey);
      lastKey = edit.key();
      switch (edit.kind()) {
        case ADD -> cells.writeRow(writePlace(out, edit), edit.cells());
        case MOVE -> writePlace(out, edit);
        case CHANGE -> {
          out.number(edit.columns().cardinality());
          edit.columns().stream()
              .forEach(column -> cells.write(out.number(column), column, edit.cells().get(column)));
        }
        case REMOVE -> {}
      }
    }
  }

  List<Edit> read(Unpacker in) {
    List<Edit> edits = new ArrayList<>();
    long key = 0;
    for (int left = in.count(); left > 0; left--) {
      Kind kind = KINDS.get(in.below(KINDS.size()));
      key += in.signed();
      if (key == Edit.NO_KEY) {
        throw new IllegalArgumentException("an edit names no row");
      }
      edits.add(
          switch (kind) {
            case ADD -> new Edit(kind, key, readPlace(in, key), Arrays.asList(cells.readRow(in)));
            case MOVE -> new Edit(kind, key, readPlace(in, key), List.of());
            case CHANGE -> readChange(in, key);
            case REMOVE -> new Edit(kind, key, Place.END, List.of());
          });
    }
    return edits;
  }

  private static Packer writePlace(Packer out, Edit edit) {
    Place place = edit.place();
    return place.next() == Edit.NO_KEY
        ? out.flag(false)
        : out.flag(true)
            .signed(place.previous() - edit.key())
            .signed(place.next() - edit.key())
            .number(place.position());
  }

  private static Place readPlace(Unpacker in, long key) {
    return in.flag()
        ? new Place(key + in.signed(), key + in.signed(), in.below(Integer.MAX_VALUE))
        : Place.END;
  }

  private Edit readChange(Unpacker in, long key) {
    BitSet columns = new BitSet();
    Object[] row = new Object[cells.columns()];
    Arrays.fill(row, UNSET);
    for (int left = in.below(row.length + 1); left > 0; left--) {
      int column = in.below(row.length);
      columns.set(column);
      row[column] = cells.read(in, column);
    }
    return new Edit(Kind.CHANGE, key, Place.END, columns, Arrays.asList(row));
  }
}
