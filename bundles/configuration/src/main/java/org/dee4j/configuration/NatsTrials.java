package org.dee4j.configuration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.ShareStatus;
import org.dee4j.sharing.SharingException;
import org.dee4j.view.View;

/**
 * Decides when an edited share on NATS may take the old one's place. A model cannot be in a swarm
 * twice, so a scratch replica first tries the new address and log-in, and reads the swarm's rows.
 */
final class NatsTrials {
  private record Trial(ShareDeclaration of, Share share) {}

  private final Function<ShareOptions, Share> joiner;
  private final Map<String, Trial> trials = new HashMap<>();

  /** The joiner starts a share of a new, empty model. */
  NatsTrials(Function<ShareOptions, Share> joiner) {
    this.joiner = joiner;
  }

  /** Returns once the model would be let in again, and until then throws {@link Waiting}. */
  void awaitReturn(Share old, ShareDeclaration wanted) {
    ShareOptions asked = wanted.options();
    if (!asked.isOwner()
        && !old.model().isEmpty()
        && old.status().isSynchronized()
        && old.options().address().equals(asked.address())) {
      end(wanted.name());
      // There is no roster to tell of other writers, and one edit meanwhile would shut it out.
      throw new Waiting(
          "the next start, or the loss of its connection, as only an owner is sure to be let back in with its rows");
    }
    Share trial = trialOf(wanted);
    boolean closed = trial.isClosed();
    ShareStatus status = trial.status();
    if (!closed && !status.isSynchronized()) {
      throw ShareKeeper.waitingFor(wanted, status);
    }
    boolean admitted = !closed && wouldAdmit(trial.model(), old.model(), asked);
    end(wanted.name());
    if (!admitted) {
      throw new SharingException(
          closed
              ? trial.status().problem().orElse("the swarm has closed")
              : "the swarm would refuse the model's rows; owner = true replaces the swarm's with them");
    }
  }

  void end(String name) {
    Trial trial = trials.remove(name);
    if (trial != null) {
      trial.share().close();
      trial.share().model().close();
    }
  }

  void endAll() {
    List.copyOf(trials.keySet()).forEach(this::end);
  }

  /** Ends a trial of any other version of this declaration. */
  void endUnlessOf(ShareDeclaration wanted) {
    Trial trial = trials.get(wanted.name());
    if (trial != null && !trial.of().given().equals(wanted.given())) {
      end(wanted.name());
    }
  }

  private Share trialOf(ShareDeclaration wanted) {
    ShareOptions asked = wanted.options();
    ShareOptions reading =
        ShareOptions.of(asked.swarm())
            .withNats(asked.nats().orElseThrow())
            .withTimeout(asked.timeout())
            .asJoiner();
    return trials
        .computeIfAbsent(wanted.name(), name -> new Trial(wanted, joiner.apply(reading)))
        .share();
  }

  private static boolean wouldAdmit(Model swarm, Model model, ShareOptions asked) {
    if (asked.isOwner() || !swarm.hasSchema()) {
      return true;
    }
    boolean writesAlone = asked.isLeaderWritable() || model instanceof View;
    return !writesAlone && (swarm.isEmpty() || cellsOf(swarm).equals(cellsOf(model)));
  }

  private static List<List<Object>> cellsOf(Model model) {
    return model.read(() -> model.stream().map(Row::values).toList());
  }
}
