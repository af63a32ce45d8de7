package org.dee4j.view;

import java.util.Comparator;
import java.util.function.Function;
import org.dee4j.model.Row;

/**
 * An order by a key that may be costly to compute. A view that sorts many rows computes each row's
 * key once, not at every comparison.
 *
 * @param <K> the class of the keys
 * @param key computes a row's key
 * @param keyOrder compares keys
 */
public record KeyOrder<K>(Function<? super Row, ? extends K> key, Comparator<? super K> keyOrder)
    implements Comparator<Row> {
  @Override
  public int compare(Row left, Row right) {
    return keyOrder.compare(key.apply(left), key.apply(right));
  }

  @Override
  public Comparator<Row> reversed() {
    return new KeyOrder<K>(key, keyOrder.reversed());
  }
}
