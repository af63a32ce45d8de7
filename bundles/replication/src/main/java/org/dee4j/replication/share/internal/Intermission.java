package org.dee4j.replication.share.internal;

import java.lang.System.Logger.Level;
import java.util.Optional;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Replica;
import org.dee4j.replication.internal.ReplicaListener;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.ProvidedShare;
import org.dee4j.runtime.internal.WriteGuard;
import org.dee4j.sharing.RejectedEdit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a replica between two shares, so that to the swarm an update of the provider is no more
 * than a lost connection. The model's write lock guards it.
 */
final class Intermission implements ProvidedShare.Remains, ReplicaListener {
  private record Kept(Replica replica, WriteGuard guard) {}

  private final LiveModel model;
  private final String swarm;
  private @Nullable Kept kept;
  private @Nullable String unreported;
  private boolean isOver;
  private int lostEdits;

  Intermission(LiveModel model, String swarm) {
    this.model = model;
    this.swarm = swarm;
  }

  /** Takes the replica of a share that has ended, unless nobody will ask for it any more. */
  boolean begin(Replica replica, WriteGuard guard, @Nullable String failure) {
    if (isOver) {
      return false;
    }
    kept = new Kept(replica, guard);
    unreported = failure;
    replica.setListener(this);
    model.table().guards().add(guard);
    return true;
  }

  /** The replica, if the last share has left it here. */
  Optional<Replica> replica() {
    return Optional.ofNullable(kept).map(Kept::replica);
  }

  /** A rejection that no flush of the last share has failed for. */
  @Nullable String unreported() {
    return unreported;
  }

  /** The next share has the replica now, or does without. */
  void end() {
    isOver = true;
    if (kept != null) {
      model.table().guards().remove(kept.guard);
      kept = null;
    }
  }

  @Override
  public void discard() {
    HeldLocks.whenWritable(() -> model.table().lock().writing(this::giveUp));
  }

  private void giveUp() {
    Optional<Replica> replica = replica();
    end();
    replica.ifPresent(
        last -> {
          last.detach();
          last.abandon("the share did not return");
          if (lostEdits > 0) {
            ReplicatedShare.LOG.log(
                Level.WARNING,
                "%s may lack %d of the edits that waited for the sharing bundle"
                    .formatted(swarm, lostEdits));
          }
        });
  }

  @Override
  public void modelClosed() {
    giveUp();
  }

  @Override
  public void rejected(RejectedEdit edit, long ticket) {
    lostEdits++;
  }

  @Override
  public void schemaRejected(Schema schema, String reason, long ticket) {
    lostEdits++;
  }
}
