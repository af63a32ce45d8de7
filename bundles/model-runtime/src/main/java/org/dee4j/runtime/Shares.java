package org.dee4j.runtime;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dee4j.Catalog;
import org.dee4j.model.Model;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.ModelLock;
import org.dee4j.runtime.internal.SharePlaces;
import org.dee4j.runtime.internal.ShareProvider;
import org.dee4j.runtime.internal.ShareProvider.Occasion;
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

  /** Whether it is the only writer counts as of when it was last synchronized. */
  private record Open(
      LiveModel model, Share share, Plugin<ShareProvider> provider, AtomicBoolean onlyWriter) {
    void runOrPostpone(Runnable task) {
      model.table().lock().watch().runOrPostpone(task);
    }

    void note(ShareStatus status) {
      if (status.isSynchronized()) {
        onlyWriter.set(status.isLeader() && status.isLeaderWritable());
      }
    }
  }

  /** The model is absent for a view, which is another object when it returns. */
  private record Waiting(
      String name, ShareOptions options, @Nullable Model model, long seqnum, boolean onlyWriter) {}

  private final Registry<ShareProvider> providers;
  private final Catalog catalog;
  private final List<Open> open = new CopyOnWriteArrayList<>();
  private final List<Waiting> waiting = new CopyOnWriteArrayList<>();

  Shares(Registry<ShareProvider> providers, Catalog catalog) {
    this.providers = providers;
    this.catalog = catalog;
  }

  @Override
  public Share open(Model model, ShareOptions options) {
    HeldLocks.requireNone("wait for a share to open");
    Share share = start(model, options, Occasion.OPEN);
    try {
      share.whenSynchronized().get();
      return share;
    } catch (InterruptedException e) {
      share.close();
      Thread.currentThread().interrupt();
      throw new SharingException("interrupted while joining " + options.swarm(), e);
    } catch (ExecutionException e) {
      share.close();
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
    Plugin<ShareProvider> provider = providers.best(providerFor(options));
    Share share = provider.service().start(model, options, occasion);
    Open entry =
        new Open(
            LiveModel.of(model), share, provider, new AtomicBoolean(occasion == Occasion.RECLAIM));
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
          }
        });
    entry.note(share.status());
    if (provider.isWithdrawn() || share.isClosed()) {
      open.remove(entry);
      share.close();
    }
    return share;
  }

  private static String providerFor(ShareOptions options) {
    return options.nats().isPresent() ? "nats" : "dbus";
  }

  @Override
  public List<Share> sharesOf(Model model) {
    LiveModel wanted = LiveModel.of(model);
    Stream<Share> live =
        open.stream()
            .filter(entry -> entry.model() == wanted && !entry.share().isClosed())
            .map(Open::share);
    Stream<Share> suspended =
        waiting.stream()
            .filter(share -> isNamed(wanted, share.name()))
            .map(
                share ->
                    new SuspendedShare(
                        model,
                        share.options(),
                        () -> waiting.contains(share),
                        () -> waiting.remove(share)));
    return Stream.concat(live, suspended).toList();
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
    for (Waiting share : List.copyOf(waiting)) {
      Model model = catalog.models().get(share.name());
      if (!catalog.contains(share.name()) || (share.model() != null && share.model().isClosed())) {
        waiting.remove(share);
      } else if (model != null
          && !providers.named(providerFor(share.options())).isEmpty()
          && waiting.remove(share)) {

        Callbacks.run(
            "sharing \"" + share.name() + "\" again",
            () ->
                withWritersOut(model, () -> start(model, share.options(), occasion(share, model))));
      }
    }
  }

  private static Occasion occasion(Waiting share, Model model) {
    if (share.onlyWriter()) {
      return Occasion.RECLAIM;
    }
    return model.seqnum() == share.seqnum() ? Occasion.RESUME : Occasion.RESUME_EDITED;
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
      if (affected.test(entry) && open.remove(entry) && !entry.share().isClosed()) {
        entry.runOrPostpone(() -> suspend(entry));
      }
    }
  }

  private void suspend(Open entry) {
    entry.note(entry.share().status());
    long seqnum = withWritersOut(entry.model(), entry.share()::close);
    catalog.models().keySet().stream()
        .filter(name -> isNamed(entry.model(), name))
        .findFirst()
        .ifPresent(name -> remember(name, entry, seqnum));
  }

  /** Returns the model's seqnum as of the step, so that no edit can slip between the two. */
  private static long withWritersOut(Model model, Runnable step) {
    LiveModel live = LiveModel.of(model);
    ModelLock lock = live.table().lock();
    return lock.write(
        () -> {
          lock.allowingWrites(step);
          return live.announcer().seqnum();
        });
  }

  private void remember(String name, Open entry, long seqnum) {
    Model model = entry.model();
    waiting.add(
        new Waiting(
            name,
            entry.share().options(),
            model instanceof ViewDefinition.Defined ? null : model,
            seqnum,
            entry.onlyWriter().get()));
  }
}
