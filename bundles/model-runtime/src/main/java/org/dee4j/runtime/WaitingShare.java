package org.dee4j.runtime;

import java.util.concurrent.atomic.AtomicBoolean;
import org.dee4j.model.Model;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.ProvidedShare;
import org.dee4j.runtime.internal.ShareProvider.Occasion;
import org.dee4j.runtime.internal.ViewDefinition;
import org.dee4j.sharing.ShareOptions;
import org.jspecify.annotations.Nullable;

/** What it takes to start a named model's share again, once the bundles that it needs are back. */
final class WaitingShare {
  final String name;
  final ShareOptions options;

  /** Absent for a view, which is another object when it returns. */
  private final @Nullable Model model;

  private final long seqnum;
  private final Occasion occasion;

  /** Not while the last share is still ending, nor once the next is starting. */
  private final AtomicBoolean isFree = new AtomicBoolean();

  private volatile ProvidedShare.@Nullable Remains remains;

  /** Call it under the model's write lock. */
  WaitingShare(String name, LiveModel model, ShareOptions options, Occasion occasion) {
    this.name = name;
    this.options = options;
    this.model = model instanceof ViewDefinition.Defined ? null : model;
    this.seqnum = model.announcer().seqnum();
    this.occasion = occasion;
  }

  /** The only writer needs no record of its edits, as it returns with all its rows. */
  void succeed(ProvidedShare share) {
    if (model == null || occasion == Occasion.RECLAIM) {
      share.close();
    } else {
      remains = share.suspend();
    }
  }

  void lastShareHasEnded() {
    isFree.set(true);
  }

  /** Only one caller gets to start the next share. */
  boolean take() {
    return isFree.compareAndSet(true, false);
  }

  boolean hasLostItsModel() {
    return model != null && model.isClosed();
  }

  Occasion occasionFor(Model returned) {
    return occasion == Occasion.RESUME && returned.seqnum() != seqnum
        ? Occasion.RESUME_EDITED
        : occasion;
  }

  ProvidedShare.@Nullable Remains remains() {
    return remains;
  }

  void discard() {
    ProvidedShare.Remains left = remains;
    if (left != null) {
      left.discard();
    }
  }
}
