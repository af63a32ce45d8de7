package org.dee4j.value;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A stored dictionary: its entries in the order given, a repeated key included. */
final class EntryListMap extends AbstractMap<Object, Object> {
  private final List<Map.Entry<Object, Object>> entries;

  EntryListMap(List<Map.Entry<Object, Object>> entries) {
    this.entries = List.copyOf(entries);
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
}
