package org.dee4j.model;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Private edits over a target, which read like the target with the edits applied. Closing it
 * without a commit discards them. Its cost grows with the edits, not with the target.
 *
 * <p>Its methods take the target's handles as well as its own. A handle of the target keeps reading
 * the target; {@link #inTransaction} gives one that reads the edited row.
 *
 * <p>Later changes to the target show through, and make the commit fail. Listeners, tags and column
 * names that are set on a transaction stay on it.
 */
@ProviderType
public interface Transaction extends Model {
  Model target();

  /** This transaction's handle for a row of the target. */
  Row inTransaction(Row row);

  /** The target's handle for a row of this transaction. A new row has one after the commit. */
  Optional<Row> inTarget(Row row);

  /**
   * Applies all edits to the target as one changeset, and closes this transaction. Several edits of
   * a row become one, and rows are applied in the order in which they were first touched.
   *
   * @throws ConflictException if the target has changed since the start; nothing is applied
   * @throws IllegalStateException if this transaction is committed or closed
   */
  void commit();

  boolean isCommitted();
}
