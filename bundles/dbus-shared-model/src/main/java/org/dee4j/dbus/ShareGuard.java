package org.dee4j.dbus;

import org.dee4j.dbus.messages.RowCodec;
import org.dee4j.dbus.messages.SwarmName;
import org.dee4j.model.Schema;
import org.dee4j.runtime.internal.RowTable;
import org.dee4j.runtime.internal.WriteGuard;
import org.dee4j.sharing.SharingException;

/** Refuses, at the write, what the swarm would not take. */
final class ShareGuard implements WriteGuard {
  private final RowTable table;
  private final SwarmName swarm;
  private volatile boolean readOnly;

  ShareGuard(RowTable table, SwarmName swarm) {
    this.table = table;
    this.swarm = swarm;
  }

  void setReadOnly(boolean readOnly) {
    this.readOnly = readOnly;
  }

  /** Checks what a model holds already. A view's hidden rows count, since any may come to show. */
  void checkPresentRows() {
    Schema schema = table.schemaIfSet();
    if (schema != null) {
      checkSchema(schema);
      for (int position = 0; position < table.size(); position++) {
        checkRow(table.cells(table.idAt(position)));
      }
    }
  }

  @Override
  public void checkWrite() {
    if (readOnly) {
      throw new SharingException(swarm + " is leader-writable, and this peer does not lead it");
    }
  }

  @Override
  public void checkRow(Object[] cells) {
    RowCodec.check(table.schema(), cells);
  }

  @Override
  public void checkSchema(Schema schema) {
    RowCodec.checkTypes(schema);
  }
}
