package org.dee4j.runtime.table;

import java.util.Map;
import java.util.Optional;
import org.dee4j.model.ConflictException;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Transaction;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.WriteGuard;
import org.jspecify.annotations.Nullable;

/** A transaction: a model over an {@link Overlay}, under its target's lock. */
final class OverlayTransaction extends TableModel implements Transaction {
  /** Stands on the target while a transaction that must not conflict is open. */
  private static final WriteGuard EXCLUSIVE =
      () -> {
        throw new IllegalStateException(
            "inside transact, write to the transaction that the block is given, not to its target");
      };

  private final Overlay overlay;
  private boolean exclusive;
  private final LiveModel target;
  private final long targetSeqnum;
  private final ShowThrough showThrough;
  private volatile @Nullable Map<Long, Row> committedRows;

  private OverlayTransaction(Overlay overlay) {
    super(overlay.table());
    this.overlay = overlay;
    this.target = overlay.target();
    this.targetSeqnum = target.announcer().seqnum();
    this.showThrough = new ShowThrough(target, this);
  }

  static Transaction begin(LiveModel target, Table base, boolean exclusive) {
    OverlayTransaction transaction = new OverlayTransaction(Overlay.on(target, base));
    target.announcer().followAheadOfViews(transaction.showThrough);
    if (exclusive) {
      base.guards().add(EXCLUSIVE);
      transaction.exclusive = true;
    }
    return transaction;
  }

  Overlay overlay() {
    return overlay;
  }

  @Override
  public Model target() {
    return target;
  }

  @Override
  public Row inTransaction(Row row) {
    return read(() -> rows.handle(rows.idOf(row)));
  }

  @Override
  public Optional<Row> inTarget(Row row) {
    if (!(row instanceof Handle handle) || handle.table != rows) {
      throw new IllegalArgumentException("the row is not one of this transaction's");
    }
    if (!OverlayIds.isNew(handle.id)) {
      return Optional.ofNullable(
          overlay.base().survivor(OverlayIds.toTarget(handle.id), handle.birth));
    }
    return Optional.ofNullable(committedRows).map(added -> added.get(handle.birth));
  }

  @Override
  public void commit() {
    writing(
        () -> {
          if (target.announcer().seqnum() != targetSeqnum) {
            throw new ConflictException(
                "nothing was committed: the model has changed since the transaction began; begin"
                    + " another, or use transact, which keeps other writers out");
          }
          admitOtherWrites();
          Commit.check(overlay);
          // Closed first, since the overlay means nothing once its target starts to change.
          committedRows = Map.of();
          shutDown();
          committedRows = Commit.apply(overlay);
        });
  }

  @Override
  public boolean isCommitted() {
    return committedRows != null;
  }

  @Override
  public String backend() {
    return target.backend();
  }

  @Override
  public void swapBackend(String backend) {
    checkOpen();
    target.swapBackend(backend);
  }

  @Override
  public void flush() {
    checkOpen();
    target.flush();
  }

  @Override
  protected String closedMessage() {
    return isCommitted() ? "the transaction is already committed" : "the transaction is closed";
  }

  @Override
  protected void release() {
    admitOtherWrites();
    target.announcer().unfollow(showThrough);
    rows.close();
  }

  private void admitOtherWrites() {
    if (exclusive) {
      overlay.base().guards().remove(EXCLUSIVE);
      exclusive = false;
    }
  }
}
