package org.dee4j.runtime.table;

import org.dee4j.runtime.internal.LiveModel;

/** A transaction's edits over its target, and the table through which they are read and made. */
record Overlay(
    LiveModel target,
    Table base,
    OverlayIds ids,
    OverlayOrder order,
    OverlayStore store,
    Table table) {
  static Overlay on(LiveModel target, Table base) {
    OverlayIds ids = new OverlayIds(target, base);
    OverlayOrder order = new OverlayOrder(target);
    OverlayStore store = new OverlayStore(base, order);
    Table table = new Table(base.lock(), ids, store, Table.StoreSupply.FIXED);
    table.replaceSchema(base.schema());
    table.announcer().advance(target.announcer().seqnum());
    return new Overlay(target, base, ids, order, store, table);
  }
}
