package org.dee4j.runtime;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.dee4j.Catalog;
import org.dee4j.model.Model;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.ModelLock;
import org.dee4j.runtime.internal.ProvidedShare;
import org.dee4j.runtime.internal.ProvidedShare.Remains;
import org.dee4j.runtime.internal.SharePlaces;
import org.dee4j.runtime.internal.ShareProvider;
import org.dee4j.runtime.internal.ShareProvider.Occasion;
import org.dee4j.runtime.internal.ShareProvider.Outset;
import org.dee4j.runtime.internal.ViewDefinition;
import org.dee4j.runtime.plugins.Plugin;
import org.dee4j.runtime.plugins.Plugins;
import org.dee4j.runtime.plugins.Registry;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareListener;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.ShareStatus;
import org.dee4j.sharing.Sharing;
import org.dee4j.sharing.SharingException;
import org.jspecify.annotations.Nullable;

/**
 * Starts shares through the installed provider, and closes them when it leaves. Those of named
 * models start again when it returns.
 */
final class Shares implements Sharing, Plugins.Client {

  /** The occasion of its return goes by what it was when it was last synchronized. */
  private record Open(
      LiveModel model,
      ProvidedShare share,
      Plugin<ShareProvider> provider,
      AtomicReference<Occasion> onReturn) {
    void runOrPostpone(Runnable task) {
      model.table().lock().watch().runOrPostpone(task);
    }

    void note(ShareStatus status) {
      if (status.isSynchronized()) {
        boolean onlyWriter = status.isLeader() && status.isLeaderWritable();
        onReturn.set(onlyWriter ? Occasion.RECLAIM : Occasion.RESUME);
      }
    }
  }

  private final Registry<ShareProvider> providers;
  private final Catalog catalog;
  private final List<Open> open = new CopyOnWriteArrayList<>();
  private final List<WaitingShare> waiting = new CopyOnWriteArrayList<>();

  Shares(Registry<ShareProvider> providers, Catalog catalog) {
    this.providers = providers;
    this.catalog = catalog;
  }

  @Override
  public Share share(Model model, ShareOptions options) {
    HeldLocks.requireNone("wait for a share to open");
    Share share = start(model, options, Occasion.OPEN);
    try {
      await(share.whenSynchronized(), options);
      return share;
    } catch (SharingException e) {
      // Closing waits for the share's thread, which an interrupt would cut short.
      boolean interrupted = Thread.interrupted();
      share.close();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      throw e;
    }
  }

  private static void await(Future<Void> step, ShareOptions options) {
    try {
      step.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SharingException("interrupted while joining " + options.swarm(), e);
    } catch (ExecutionException e) {
      throw new SharingException(Callbacks.describe(requireNonNull(e.getCause())), e.getCause());
    }
  }

  @Override
  public Share start(Model model, ShareOptions options) {
    return start(model, options, Occasion.START);
  }

  private Share start(Model model, ShareOptions options, Occasion occasion) {
    requireNonNull(options, "options");
    if (sharesOf(model).stream()
        .anyMatch(share -> SharePlaces.isSamePlace(share.options(), options))) {
      throw new SharingException("the model is already shared as " + options.swarm());
    }
    return launch(model, options, occasion, null);
  }

  private Share launch(
      Model model, ShareOptions options, Occasion occasion, @Nullable Remains remains) {
    Plugin<ShareProvider> provider = providers.best(providerFor(options));
    boolean toNats = options.nats().isPresent();
    CompletableFuture<Void> mayBridge = toNats ? setBridge(model, true) : completedFuture(null);
    ProvidedShare share;
    try {
      if (occasion == Occasion.OPEN) {
        await(mayBridge, options);
      }
      Outset outset = new Outset(occasion, !toNats && isOnNats(model), remains);
      share = provider.service().start(model, options, outset);
    } catch (RuntimeException e) {
      endBridgeIfOffNats(model);
      throw e;
    }
    Occasion onReturn = occasion == Occasion.OPEN ? Occasion.START : occasion;
    Open entry = new Open(LiveModel.of(model), share, provider, new AtomicReference<>(onReturn));
    open.add(entry);
    share.subscribe(
        new ShareListener() {
          @Override
          public void statusChanged(ShareStatus status) {
            entry.note(status);
          }

          @Override
          public void closed() {
            open.remove(entry);
            endBridgeIfOffNats(model);
          }
        });
    entry.note(share.status());
    if (provider.isWithdrawn() || share.isClosed()) {
      open.remove(entry);
      share.close();
      endBridgeIfOffNats(model);
    }
    closeIfRefused(share, mayBridge);
    return share;
  }

  /** Tells the model's shares on a bus whether it is on NATS too. */
  private CompletableFuture<Void> setBridge(Model model, boolean isBridge) {
    return CompletableFuture.allOf(
        openSharesOf(model).stream()
            .filter(share -> share.options().nats().isEmpty())
            .map(share -> share.setBridge(isBridge))
            .toArray(CompletableFuture<?>[]::new));
  }

  private boolean isOnNats(Model model) {
    return sharesOf(model).stream().anyMatch(share -> share.options().nats().isPresent());
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Only a claim can be refused.
  private void endBridgeIfOffNats(Model model) {
    if (!isOnNats(model)) {
      setBridge(model, false);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The log hears of it.
  private static void closeIfRefused(Share share, CompletableFuture<Void> mayBridge) {
    mayBridge.whenComplete(
        (granted, refusal) -> {
          if (refusal != null) {
            Callbacks.run(
                "sharing " + share.options().swarm(), () -> await(mayBridge, share.options()));
            share.close();
          }
        });
  }

  private static String providerFor(ShareOptions options) {
    return options.nats().isPresent() ? "nats" : "dbus";
  }

  @Override
  public List<Share> sharesOf(Model model) {
    List<Share> shares;
    List<WaitingShare> candidates;
    // A share is on the new list before it leaves the old one, so this sees it on one at least.
    synchronized (this) {
      shares = new ArrayList<>(openSharesOf(model));
      candidates = List.copyOf(waiting);
    }
    for (WaitingShare share : candidates) {
      if (isNamed(LiveModel.of(model), share.name)) {
        shares.add(
            new SuspendedShare(
                model,
                share.options,
                () -> waiting.contains(share),
                () -> {
                  forget(share);
                  endBridgeIfOffNats(model);
                }));
      }
    }
    return List.copyOf(shares);
  }

  private List<ProvidedShare> openSharesOf(Model model) {
    LiveModel wanted = LiveModel.of(model);
    return open.stream()
        .filter(entry -> entry.model() == wanted && !entry.share().isClosed())
        .map(Open::share)
        .toList();
  }

  private boolean isNamed(LiveModel model, String name) {
    Model named = catalog.models().get(name);
    return named != null && LiveModel.of(named) == model;
  }

  @Override
  public void pluginsChanged() {
    suspend(entry -> entry.provider().isWithdrawn());
    resume();
  }

  /** The bundle that implements views is about to close them all. */
  void viewsLeaving() {
    suspend(entry -> entry.model() instanceof ViewDefinition.Defined);
  }

  /** Starts the shares that waited, where their model and the provider are there. */
  void resume() {
    for (WaitingShare share : List.copyOf(waiting)) {
      Model model = catalog.models().get(share.name);
      if (!catalog.contains(share.name) || share.hasLostItsModel()) {
        forget(share);
      } else if (model != null
          && !providers.named(providerFor(share.options)).isEmpty()
          && share.take()) {
        Callbacks.run(
            "sharing \"" + share.name + "\" again",
            () -> withWritersOut(model, () -> resume(share, model)));
      }
    }
  }

  private void resume(WaitingShare share, Model model) {
    try {
      launch(model, share.options, share.occasionFor(model), share.remains());
    } finally {
      forget(share);
      endBridgeIfOffNats(model);
    }
  }

  private void forget(WaitingShare share) {
    synchronized (this) {
      waiting.remove(share);
    }
    share.discard();
  }

  /** Closes all shares, giving their last edits the time to leave. */
  void close() {
    waiting.clear();
    List<Runnable> waits = new CopyOnWriteArrayList<>();
    List<Open> all = List.copyOf(open);
    // A share that is closed under its model's lock only starts to close, so all wait at once.
    all.forEach(
        entry ->
            entry.runOrPostpone(
                () ->
                    HeldLocks.divertDeferred(
                        () -> withWritersOut(entry.model(), entry.share()::close), waits::add)));
    waits.forEach(Runnable::run);
  }

  private void suspend(Predicate<Open> affected) {
    for (Open entry : List.copyOf(open)) {
      if (affected.test(entry)) {
        entry.runOrPostpone(() -> withWritersOut(entry.model(), () -> suspend(entry)));
      }
    }
  }

  private void suspend(Open entry) {
    if (entry.share().isClosed()) {
      return;
    }
    Optional<String> name =
        catalog.models().keySet().stream().filter(it -> isNamed(entry.model(), it)).findFirst();
    if (name.isEmpty()) {
      entry.share().close();
      return;
    }
    entry.note(entry.share().status());
    WaitingShare next =
        new WaitingShare(
            name.get(),
            entry.model(),
            entry.share().options(),
            requireNonNull(entry.onReturn().get()));
    synchronized (this) {
      waiting.add(next);
    }
    next.succeed(entry.share());
    // Closing has deferred its wait for the share's end, so this comes after that.
    HeldLocks.whenUnlocked(
        () -> {
          next.lastShareHasEnded();
          if (entry.provider().isWithdrawn()) {
            resume();
          }
        });
  }

  /** So that no edit can slip between the parts of a step. */
  private static void withWritersOut(Model model, Runnable step) {
    ModelLock lock = LiveModel.of(model).table().lock();
    lock.writing(() -> lock.allowingWrites(step));
  }
}
