package org.dee4j.runtime;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.dee4j.model.Model;
import org.dee4j.model.Subscription;
import org.dee4j.runtime.internal.ShareState;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareListener;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.ShareStatus;
import org.dee4j.sharing.SharingException;

/**
 * Stands for a share while its provider is away, so that a flush cannot pass for done and the user
 * can still give the share up. It has no events, and closes when the real one returns.
 */
final class SuspendedShare implements Share {
  private static final String PROBLEM = "the sharing bundle has stopped";

  private final Model model;
  private final ShareOptions options;
  private final BooleanSupplier isWaiting;
  private final Runnable cancel;

  SuspendedShare(Model model, ShareOptions options, BooleanSupplier isWaiting, Runnable cancel) {
    this.model = model;
    this.options = options;
    this.isWaiting = isWaiting;
    this.cancel = cancel;
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public ShareOptions options() {
    return options;
  }

  @Override
  public ShareStatus status() {
    return new ShareState(
        Optional.empty(),
        Optional.empty(),
        List.of(),
        false,
        options.isLeaderWritable(),
        0,
        Optional.of(PROBLEM));
  }

  @Override
  public CompletableFuture<Void> whenSynchronized() {
    return flush();
  }

  @Override
  public CompletableFuture<Void> flush() {
    return CompletableFuture.failedFuture(
        new SharingException(options.swarm() + " is out of reach: " + PROBLEM));
  }

  @Override
  public Subscription subscribe(ShareListener listener) {
    throw new SharingException(options.swarm() + " has no events: " + PROBLEM);
  }

  @Override
  public boolean isClosed() {
    return !isWaiting.getAsBoolean();
  }

  @Override
  public void close() {
    cancel.run();
  }
}
