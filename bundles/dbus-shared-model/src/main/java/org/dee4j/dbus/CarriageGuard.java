package org.dee4j.dbus;

import org.dee4j.dbus.messages.RowCodec;
import org.dee4j.model.Schema;
import org.dee4j.runtime.internal.RowTable;
import org.dee4j.runtime.internal.WriteGuard;

/** Refuses, at the write, what D-Bus cannot carry. */
final class CarriageGuard implements WriteGuard {
  private final RowTable table;

  CarriageGuard(RowTable table) {
    this.table = table;
  }

  @Override
  public void checkWrite() {}

  @Override
  public void checkRow(Object[] cells) {
    RowCodec.check(table.schema(), cells);
  }

  @Override
  public void checkSchema(Schema schema) {
    RowCodec.checkTypes(schema);
  }
}
