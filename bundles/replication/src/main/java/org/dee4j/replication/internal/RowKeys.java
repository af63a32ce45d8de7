package org.dee4j.replication.internal;

import java.util.Arrays;
import java.util.Map;
import org.dee4j.collections.internal.Capacity;
import org.dee4j.collections.internal.LongIntMap;

/** The key of each row that a model shows, both ways. */
final class RowKeys {
  private LongIntMap idOfKey = new LongIntMap();
  private long[] keyOfId = {};

  long keyOf(int id) {
    return keyOfId[id];
  }

  /** The id of a row, or {@link LongIntMap#ABSENT}. */
  int idOf(long key) {
    return idOfKey.get(key);
  }

  void put(int id, long key) {
    if (id >= keyOfId.length) {
      keyOfId = Arrays.copyOf(keyOfId, Capacity.grown(keyOfId.length, id + 1));
    }
    keyOfId[id] = key;
    idOfKey.put(key, id);
  }

  void remove(int id) {
    idOfKey.remove(keyOfId[id]);
  }

  void rekey(int[] ids, Map<Long, Long> newKeys) {
    idOfKey = new LongIntMap();
    for (int id : ids) {
      put(id, newKeys.getOrDefault(keyOfId[id], keyOfId[id]));
    }
  }
}
