package org.dee4j.replication.share.internal;

import java.lang.System.Logger.Level;
import java.util.function.Consumer;
import org.dee4j.replication.internal.Replica;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.ShareProvider.Occasion;
import org.dee4j.runtime.internal.ShareProvider.Outset;
import org.dee4j.runtime.internal.ViewDefinition;
import org.dee4j.sharing.ShareOptions;
import org.jspecify.annotations.Nullable;

/** A model's seat in a swarm: what its share gives a {@link Transport} to work with. */
public final class Seat {
  private final ShareOptions options;
  private final Occasion occasion;
  private final boolean isView;
  private final boolean broughtRows;
  private final boolean carriesOn;
  private final boolean startsAsBridge;
  private final EventLoop loop;
  private final LockedReplica replica;
  private final Bulletin bulletin;
  private final Consumer<Boolean> onInStep;
  private boolean hasBeenInStep;
  private String lastComplaint = "";

  Seat(
      LiveModel model,
      ShareOptions options,
      Outset outset,
      boolean carriesOn,
      EventLoop loop,
      LockedReplica replica,
      Bulletin bulletin,
      Consumer<Boolean> onInStep) {
    this.options = options;
    this.occasion = carriesOn ? Occasion.RESUME : outset.occasion();
    this.carriesOn = carriesOn;
    this.startsAsBridge = outset.isBridge();
    this.isView = model instanceof ViewDefinition.Defined;
    this.broughtRows = model.rowCount() > 0 || occasion == Occasion.RESUME_EDITED;
    this.loop = loop;
    this.replica = replica;
    this.bulletin = bulletin;
    this.onInStep = onInStep;
  }

  public ShareOptions options() {
    return options;
  }

  public Occasion occasion() {
    return occasion;
  }

  /** An owner that merely resumes has had its say, and others' edits since then hold. */
  public boolean claimsSwarm() {
    return occasion == Occasion.RECLAIM || (options.isOwner() && occasion != Occasion.RESUME);
  }

  public boolean isView() {
    return isView;
  }

  /** Whether the model came with something that the swarm's rows must not overwrite. */
  public boolean broughtRows() {
    return broughtRows;
  }

  /** Whether the replica was in the swarm under an earlier share, and has kept its place since. */
  public boolean carriesOn() {
    return carriesOn;
  }

  /** Whether the model was on NATS already when this share, which is not, began. */
  public boolean startsAsBridge() {
    return startsAsBridge;
  }

  public EventLoop loop() {
    return loop;
  }

  public LockedReplica replica() {
    return replica;
  }

  public Bulletin bulletin() {
    return bulletin;
  }

  public boolean hasBeenInStep() {
    return hasBeenInStep;
  }

  /** As {@link #hasBeenInStep}, under this share or an earlier one. */
  public boolean hasBeenInSwarm() {
    return hasBeenInStep || carriesOn;
  }

  /** Whether a user waits for the share to open, and so hears why it does not. */
  public boolean isAwaited() {
    return occasion == Occasion.OPEN && !hasBeenInStep;
  }

  /** The model follows this leader from now on, or else leads. */
  public void inStep(@Nullable String leader, boolean isLeaderWritable) {
    hasBeenInStep = true;
    lastComplaint = "";
    onInStep.accept(isLeaderWritable && leader != null);
    bulletin.inStep(leader, isLeaderWritable);
  }

  /** Seals the edits so far, unless that is left to the user. Call it under the lock. */
  public void sealIfAutomatic(Replica locked) {
    if (!options.isManualFlush()) {
      locked.seal();
    }
  }

  /** Logs trouble, but not the same again and again. */
  public void complain(String trouble) {
    if (!trouble.equals(lastComplaint)) {
      ReplicatedShare.LOG.log(Level.WARNING, options.swarm() + ": " + trouble);
    }
    lastComplaint = trouble;
  }
}
