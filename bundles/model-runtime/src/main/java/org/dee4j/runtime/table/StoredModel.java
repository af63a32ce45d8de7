package org.dee4j.runtime.table;

import static java.util.Objects.requireNonNull;

import org.dee4j.model.Schema;
import org.dee4j.runtime.internal.HeldLocks;

/** A model whose rows a back end stores. */
final class StoredModel extends TableModel {
  private final BackendBinding binding;

  StoredModel(BackendBinding binding) {
    super(binding.table());
    this.binding = binding;
  }

  @Override
  public void setSchema(Schema schema) {
    requireNonNull(schema, "schema");
    writing(
        () -> {
          if (hasSchema()) {
            throw new IllegalStateException("the model already has a schema: " + schema());
          }
          rows.guards().checkWrite();
          rows.guards().checkSchema(schema);
          rows.replaceSchema(schema);
        });
  }

  @Override
  public String backend() {
    return binding.name();
  }

  @Override
  public void swapBackend(String backend) {
    checkOpen();
    binding.swap(backend);
  }

  @Override
  public void flush() {
    HeldLocks.requireNone("flush");
    checkOpen();
    binding.durability().flush();
  }

  void name(String name) {
    binding.nameModel(name);
  }

  @Override
  protected void release() {
    binding.close();
  }
}
