package org.dee4j.durable;

/** The kinds of edit, as they are numbered in the log. Each is followed by a row's position. */
final class Edit {
  /** Starts an entry that holds edits. */
  static final byte ENTRY_KIND = 'E';

  /** Then a cell for each column. */
  static final int INSERT = 0;

  /** Then a column and its cell. */
  static final int SET = 1;

  /** Then a cell for each column. */
  static final int SET_ROW = 2;

  /** Then the new position. */
  static final int MOVE = 3;

  static final int REMOVE = 4;

  private Edit() {}
}
