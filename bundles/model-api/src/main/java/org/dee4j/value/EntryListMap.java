package org.dee4j.value;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A stored dictionary: its entries in the order given, a repeated key included. */
final class EntryListMap extends AbstractMap<Object, Object> {
  private static final int MAX_SCANNED = 16;

  private final List<Map.Entry<Object, Object>> entries;

  /** Built at the first lookup in a large dictionary, as most are only ever listed. */
  private volatile @Nullable Map<Object, Object> byKey;

  EntryListMap(List<Map.Entry<Object, Object>> entries) {
    this.entries = List.copyOf(entries);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    if (entries.size() <= MAX_SCANNED) {
      return super.get(key);
    }
    Map<Object, Object> index = byKey;
    if (index == null) {
      index = new HashMap<>();
      for (Map.Entry<Object, Object> entry : entries) {
        index.putIfAbsent(entry.getKey(), entry.getValue());
      }
      byKey = index;
    }
    return index.get(key);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public Set<Map.Entry<Object, Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Map.Entry<Object, Object>> iterator() {
        return entries.iterator();
      }

      @Override
      public int size() {
        return entries.size();
      }
    };
  }

  /** As for any map, except that with a repeated key only the same entries in order are equal. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (other instanceof EntryListMap that && entries.equals(that.entries)) {
      return true;
    }
    return super.equals(other) && new HashSet<>(keySet()).size() == entries.size();
  }

  @Override
  public int hashCode() {
    return entries.stream().mapToInt(Object::hashCode).sum();
  }
}
