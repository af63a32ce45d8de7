package org.dee4j.swing;

import javax.swing.event.TableModelEvent;
import javax.swing.table.TableModel;

/** What one table event says: that these rows, from first to last, came, went or changed. */
record Change(Kind kind, int first, int last) {
  static final Change ALL_ROWS = new Change(Kind.ALL_ROWS, 0, Integer.MAX_VALUE);
  static final Change COLUMNS =
      new Change(Kind.COLUMNS, TableModelEvent.HEADER_ROW, TableModelEvent.HEADER_ROW);

  enum Kind {
    INSERT,
    DELETE,
    UPDATE,
    ALL_ROWS,
    COLUMNS
  }

  /** Whether this change can be widened to tell of a following one to a single row. */
  boolean absorbs(Kind next, int position) {
    return switch (kind) {
      case INSERT ->
          position >= first
              && (next == Kind.INSERT
                  ? position <= last + 1
                  : next == Kind.UPDATE && position <= last);
      case DELETE -> next == Kind.DELETE && (position == first || position == first - 1);
      case UPDATE -> next == Kind.UPDATE && position >= first - 1 && position <= last + 1;
      case ALL_ROWS, COLUMNS -> true;
    };
  }

  /** This change and one that it {@link #absorbs}. */
  Change widened(Kind next, int position) {
    return switch (kind) {
      case INSERT -> next == Kind.INSERT ? new Change(kind, first, last + 1) : this;
      case DELETE -> new Change(kind, position, position + count());
      case UPDATE -> new Change(kind, Math.min(first, position), Math.max(last, position));
      case ALL_ROWS, COLUMNS -> this;
    };
  }

  /** Where a row that was at this position is afterwards, if it has stayed. */
  int shift(int position) {
    return switch (kind) {
      case INSERT -> position >= first ? position + count() : position;
      case DELETE -> position > last ? position - count() : position;
      case UPDATE, ALL_ROWS, COLUMNS -> position;
    };
  }

  TableModelEvent toEvent(TableModel source) {
    int type =
        switch (kind) {
          case INSERT -> TableModelEvent.INSERT;
          case DELETE -> TableModelEvent.DELETE;
          case UPDATE, ALL_ROWS, COLUMNS -> TableModelEvent.UPDATE;
        };
    return new TableModelEvent(source, first, last, TableModelEvent.ALL_COLUMNS, type);
  }

  private int count() {
    return last - first + 1;
  }
}
