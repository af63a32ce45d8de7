package org.dee4j.configuration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.model.Model;
import org.dee4j.model.Models;
import org.dee4j.model.PluginException;
import org.dee4j.runtime.internal.SharePlaces;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.ShareStatus;
import org.dee4j.sharing.SharingException;
import org.jspecify.annotations.Nullable;

/** Opens declared shares. A changed one starts beside the old, which serves until it is in step. */
final class ShareKeeper {
  /** A share, and the declaration that it was started for. */
  private record Started(ShareDeclaration from, Share share) {}

  private final Keepers keepers;
  private final Services services;
  private final NatsTrials trials = new NatsTrials(this::connectNewModel);
  private final Map<String, Started> serving = new HashMap<>();
  private final Map<String, Started> connecting = new HashMap<>();

  /** Those that stayed open while this bundle was stopped, each for one declaration to take. */
  private final List<Share> inherited = new ArrayList<>();

  ShareKeeper(Keepers keepers) {
    this.keepers = keepers;
    this.services = keepers.services;
    for (Model model : services.catalog().models().values()) {
      inherited.addAll(services.sharing().sharesOf(model));
    }
  }

  void apply(ShareDeclaration wanted, Report report) {
    String name = wanted.name();
    trials.endUnlessOf(wanted);
    Started next = connecting.get(name);
    if (next != null && !next.from().given().equals(wanted.given())) {
      abandon(name);
      next = null;
    }
    if (next == null) {
      if (isServing(wanted)) {
        return;
      }
      next = new Started(wanted, start(wanted));
      connecting.put(name, next);
    }
    boolean closed = next.share().isClosed();
    if (closed) {
      // This waits for the share's end, and only then does its status say why it closed.
      abandon(name);
    }
    ShareStatus status = next.share().status();
    if (closed) {
      // Without a problem of its own, it was closed with its model or its bundle.
      throw status
          .problem()
          .<RuntimeException>map(SharingException::new)
          .orElseGet(() -> waitingFor(wanted, status));
    }
    if (!status.isSynchronized()) {
      throw waitingFor(wanted, status);
    }
    takeOver(next, report);
  }

  void withdraw(String name, Report report) {
    trials.end(name);
    abandon(name);
    retire(name, null, report);
  }

  /** Ends the shares that no next start of this bundle could find again. */
  void abandonAll() {
    trials.endAll();
    List.copyOf(connecting.keySet()).forEach(this::abandon);
  }

  private void takeOver(Started next, Report report) {
    ShareDeclaration wanted = next.from();
    trials.end(wanted.name());
    if (wanted.options().isJoiner()) {
      Model replica = next.share().model();
      if (!replica.hasSchema()) {
        throw new Waiting("a peer that brings rows to the swarm " + wanted.options().swarm());
      }
      connecting.remove(wanted.name());
      // Named only now, so that no one is given a replica that has yet to get its rows.
      keepers.publish(wanted.model(), replica, replicaOf(wanted).orElse(null));
    }
    connecting.remove(wanted.name());
    retire(wanted.name(), next.share(), report);
    serving.put(wanted.name(), next);
  }

  private boolean isServing(ShareDeclaration wanted) {
    Model model = services.catalog().models().get(wanted.model());
    for (Share share : inherited) {
      if (share.model() == model
          && SharePlaces.isSameSwarm(share.options(), wanted.options())
          && !serving.containsKey(wanted.name())) {
        inherited.remove(share);
        serving.put(wanted.name(), new Started(wanted, share));
        break;
      }
    }
    Started present = serving.get(wanted.name());
    return present != null
        && present.from().given().equals(wanted.given())
        && current(present).isPresent();
  }

  private Share start(ShareDeclaration wanted) {
    if (wanted.options().isJoiner()) {
      return join(wanted);
    }
    Model model = services.awaitModel(wanted.model());
    Optional<Share> old =
        Optional.ofNullable(serving.get(wanted.name()))
            .flatMap(this::current)
            .filter(
                share ->
                    share.model() == model
                        && SharePlaces.isSamePlace(share.options(), wanted.options()));
    if (old.isEmpty()) {
      return connect(model, wanted.options());
    }
    if (wanted.options().nats().isPresent()) {
      trials.awaitReturn(old.get(), wanted);
    } else if (!canReturn(old.get(), wanted.options())) {
      throw new SharingException(
          "a model with rows cannot leave a swarm that has other peers and return, unless as its owner, so the change is left for the next start");
    }
    old.get().close();
    try {
      return connect(model, wanted.options());
    } catch (RuntimeException e) {
      connect(model, old.get().options());
      throw e;
    }
  }

  private Share join(ShareDeclaration wanted) {
    if (services.catalog().contains(wanted.model()) && replicaOf(wanted).isEmpty()) {
      throw Services.taken(wanted.model());
    }
    return connectNewModel(wanted.options());
  }

  private Share connectNewModel(ShareOptions options) {
    Services.awaitPlugin("back end", Models.MEMORY, services.catalog().backends());
    Model replica = services.models().create();
    try {
      return connect(replica, options);
    } catch (RuntimeException e) {
      replica.close();
      throw e;
    }
  }

  private Share connect(Model model, ShareOptions options) {
    try {
      if (keepers.isStarting()) {
        try {
          return services.sharing().share(model, options);
        } catch (SharingException e) {
          // This one keeps trying, or says again why it is refused.
          return services.sharing().start(model, options);
        }
      }
      return services.sharing().start(model, options);
    } catch (PluginException e) {
      throw new Waiting("a sharing bundle: " + e.getMessage());
    }
  }

  /** The replica that an earlier version of this declaration has made under the same name. */
  private Optional<Model> replicaOf(ShareDeclaration wanted) {
    return Optional.ofNullable(serving.get(wanted.name()))
        .filter(present -> present.from().options().isJoiner())
        .map(present -> present.share().model())
        .filter(model -> model == services.catalog().models().get(wanted.model()));
  }

  /** The share as of now: it is another object once its bundle or its view has returned. */
  private Optional<Share> current(Started started) {
    ShareOptions settled = started.share().options();
    return Optional.ofNullable(services.catalog().models().get(started.from().model())).stream()
        .flatMap(model -> services.sharing().sharesOf(model).stream())
        .filter(share -> share.options().swarm().equals(settled.swarm()))
        .filter(share -> share.options().address().equals(settled.address()))
        .findFirst();
  }

  private void retire(String name, @Nullable Share successor, Report report) {
    Started old = serving.remove(name);
    if (old == null) {
      return;
    }
    Optional<Share> share = current(old).filter(found -> found != successor);
    boolean rowsAreElsewhere =
        share.map(Share::status).filter(s -> s.isSynchronized() && !s.isLeader()).isPresent();
    share.ifPresent(Share::close);
    Model model = old.share().model();
    if (old.from().options().isJoiner() && !model.isClosed()) {
      if (rowsAreElsewhere || model.isEmpty()) {
        keepers.close(old.from().model(), true);
      } else {
        report.warn(
            "\"%s\" has left its swarm, but stays open, as it may have rows that are nowhere else; dee:close ends it"
                .formatted(old.from().model()));
      }
    }
  }

  private void abandon(String name) {
    Started started = connecting.remove(name);
    if (started != null) {
      started.share().close();
      if (started.from().options().isJoiner()) {
        started.share().model().close();
      }
    }
  }

  /** On a bus, another peer would take the lead, and then refuse a model that has rows. */
  private static boolean canReturn(Share share, ShareOptions options) {
    ShareStatus status = share.status();
    return share.model().isEmpty()
        || (options.isOwner() && !share.options().isPrivateSocket())
        || (status.isLeader() && (share.options().isPrivateSocket() || status.peers().size() <= 1));
  }

  static Waiting waitingFor(ShareDeclaration wanted, ShareStatus status) {
    return new Waiting(
        "the swarm " + wanted.options().swarm() + status.problem().map(": "::concat).orElse(""));
  }
}
