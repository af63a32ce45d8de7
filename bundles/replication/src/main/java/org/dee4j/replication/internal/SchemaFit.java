package org.dee4j.replication.internal;

import org.dee4j.model.Schema;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.sharing.SharingException;
import org.jspecify.annotations.Nullable;

/** Whether a model can hold a swarm's rows. Only the types count, and no schema fits any. */
final class SchemaFit {
  private SchemaFit() {}

  static boolean holds(LiveModel model, @Nullable Schema other) {
    Schema own = model.table().schemaIfSet();
    return other == null || own == null || own.types().equals(other.types());
  }

  static void check(LiveModel model, @Nullable Schema swarms) {
    if (!holds(model, swarms)) {
      throw new SharingException(
          "the swarm's columns are " + swarms + ", but the model's are " + model.schema());
    }
  }
}
