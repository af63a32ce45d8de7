package org.dee4j.index;

import java.util.stream.Stream;
import org.dee4j.model.Model;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Opens indexes. A service.
 *
 * <pre>{@code
 * Index names = indexes.on(apps, "name", "tags").analyzer("folded").open();
 * }</pre>
 */
@ProviderType
public interface Indexes {
  /**
   * Starts to describe an index over these columns, as {@link RowReader#of} reads them.
   *
   * @throws IllegalArgumentException if one is unknown, or there is none
   */
  default IndexBuilder on(Model model, String... columns) {
    return on(model, RowReader.of(Stream.of(columns).map(model::column).toList()));
  }

  /**
   * Starts to describe an index that finds rows by a column's whole value, in O(1): {@code
   * byKey(apps, "id").open().lookupOne("42")}. It has the analyzer {@code key} and the kind {@code
   * hash}, and does not keep two rows from having one key.
   */
  default IndexBuilder byKey(Model model, String column) {
    return on(model, column).analyzer("key").kind("hash");
  }

  /** Starts to describe an index over any text that can be computed from a row. */
  IndexBuilder on(Model model, RowReader reader);
}
