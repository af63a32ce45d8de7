package org.dee4j.replication.internal;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.dee4j.replication.internal.Snapshot.KeyedRow;

/** Finds a replica's rows again in a state whose keys are not its own. */
final class Kinship {
  private Kinship() {}

  /**
   * The new key for each old row that is there with the same values. Equal rows pair off in order.
   */
  static Map<Long, Long> newKeys(Rows old, Rows fresh) {
    Map<List<Object>, Queue<Long>> unclaimed = new HashMap<>();
    for (KeyedRow row : old.toList()) {
      if (!fresh.contains(row.key())) {
        unclaimed.computeIfAbsent(row.cells(), cells -> new ArrayDeque<>(1)).add(row.key());
      }
    }
    Map<Long, Long> newKeys = new HashMap<>();
    for (KeyedRow row : unclaimed.isEmpty() ? List.<KeyedRow>of() : fresh.toList()) {
      Queue<Long> twins = unclaimed.get(row.cells());
      if (twins != null && !twins.isEmpty() && !old.contains(row.key())) {
        newKeys.put(twins.remove(), row.key());
      }
    }
    return newKeys;
  }
}
