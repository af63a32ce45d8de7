package org.dee4j.runtime.table;

import java.lang.ref.WeakReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.dee4j.runtime.internal.Follower;
import org.dee4j.runtime.internal.LiveModel;

/**
 * Lets the target's later changes show in a transaction. It holds the transaction weakly, so that
 * one that is dropped without being closed stops costing the target: each change there is O(edits)
 * here.
 */
final class ShowThrough implements Follower {
  private final LiveModel target;
  private final WeakReference<OverlayTransaction> transaction;
  private int leavingFrom;

  ShowThrough(LiveModel target, OverlayTransaction transaction) {
    this.target = target;
    this.transaction = new WeakReference<>(transaction);
  }

  @Override
  public void added(int targetId) {
    withOverlay(
        overlay -> {
          overlay.order().targetGained(target.positionOfId(targetId));
          overlay.table().announcer().added(OverlayIds.fromTarget(targetId));
        });
  }

  @Override
  public void changed(int targetId) {
    int id = OverlayIds.fromTarget(targetId);
    withOverlay(
        overlay -> {
          if (!overlay.ids().isRemoved(id) && overlay.store().editedCells(id) == null) {
            overlay.table().announcer().changed(id);
          }
        });
  }

  @Override
  public void moved(int targetId, int from) {
    withOverlay(
        overlay -> {
          OverlayOrder order = overlay.order();
          int to = target.positionOfId(targetId);
          int shownAt = order.positionOfShown(from);
          boolean wasHidden = order.targetLost(from);
          order.targetGained(to);
          if (wasHidden) {
            order.hide(to);
          } else if (order.positionOfShown(to) != shownAt) {
            overlay.table().announcer().moved(OverlayIds.fromTarget(targetId), shownAt);
          }
        });
  }

  @Override
  public void removing(int targetId) {
    int id = OverlayIds.fromTarget(targetId);
    leavingFrom = target.positionOfId(targetId);
    withOverlay(
        overlay -> {
          if (!overlay.ids().isRemoved(id)) {
            overlay.table().announcer().removing(id);
          }
        });
  }

  @Override
  public void removed(int targetId) {
    int id = OverlayIds.fromTarget(targetId);
    withOverlay(
        overlay -> {
          boolean wasShown = !overlay.ids().isRemoved(id);
          overlay.order().targetLost(leavingFrom);
          overlay.order().unplace(id);
          overlay.store().discardEdits(id);
          overlay.ids().forget(id);
          if (wasShown) {
            overlay.table().forget(id);
          }
        });
  }

  @Override
  public void sourceClosed() {
    withTransaction(OverlayTransaction::shutDown);
  }

  @Override
  public void evict(Predicate<Object> hasLeft) {
    withTransaction(open -> open.evict(hasLeft));
  }

  private void withOverlay(Consumer<Overlay> action) {
    withTransaction(open -> action.accept(open.overlay()));
  }

  private void withTransaction(Consumer<OverlayTransaction> action) {
    OverlayTransaction open = transaction.get();
    if (open == null) {
      target.announcer().unfollow(this);
    } else {
      action.accept(open);
    }
  }
}
