package org.dee4j.nats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.dee4j.dbus.DbusSharing;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.runtime.internal.ProvidedShare;
import org.dee4j.runtime.internal.ProvidedShare.Remains;
import org.dee4j.runtime.internal.ShareProvider;
import org.dee4j.runtime.internal.ShareProvider.Occasion;
import org.dee4j.runtime.internal.ShareProvider.Outset;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.testkit.Bus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A replica between two shares, as the runtime keeps it while a sharing bundle is stopped. */
class SuspensionTest extends NatsTestBase {
  private ShareOptions on(String transport) throws IOException {
    return transport.equals("nats") ? onNats() : at(keep(new Bus()).address());
  }

  private ProvidedShare start(Model model, ShareOptions options, Outset outset) {
    ShareProvider provider = options.nats().isPresent() ? new NatsSharing() : new DbusSharing();
    ProvidedShare share = keep(provider.start(model, options, outset));
    share.whenSynchronized().join();
    return share;
  }

  private ProvidedShare start(ShareOptions options) {
    return start(dee.models().create(SIMPLE), options, new Outset(Occasion.OPEN, false, null));
  }

  private ProvidedShare resume(Share old, Remains remains) {
    return start(old.model(), old.options(), new Outset(Occasion.RESUME_EDITED, false, remains));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus", "nats"})
  void anOwnersEditsMeanwhileMergeWithThoseOfOthers(String transport) throws IOException {
    ShareOptions options = on(transport);
    ProvidedShare away = start(options.asOwner());
    Model model = away.model();
    Row both = model.append(0, "old");
    Row gone = model.append(1, "gone");
    away.flush().join();
    Share other = join(options);

    Remains remains = away.suspend();
    model.set(both, "text", "new");
    model.remove(gone);
    model.append(2, "mine");
    other.model().set(other.model().rowAt(0), "number", 7);
    other.model().append(3, "theirs");
    other.flush().join();
    Share back = resume(away, remains);
    back.flush().join();

    List.of(back, other).forEach(peer -> awaitTexts(peer, "new", "theirs", "mine"));
    assertThat(both.values()).containsExactly(7, "new");
  }

  @Test
  void theLaterStatePrevailsThoughAnEarlierOneReturnsFirst() throws IOException {
    ShareOptions options = on("bus");
    ProvidedShare later = start(options);
    ProvidedShare earlier = start(options);
    Remains ofEarlier = earlier.suspend();
    later.model().append(0, "flushed");
    later.flush().join();
    Remains ofLater = later.suspend();

    Share first = resume(earlier, ofEarlier);
    Share second = resume(later, ofLater);

    List.of(first, second).forEach(peer -> awaitTexts(peer, "flushed"));
  }

  @Test
  void theNextSharesFlushFailsForAnEditThatTheLastOneHadRejected() throws IOException {
    ShareOptions options = on("bus");
    Share leader = share(options, "doomed");
    ProvidedShare away = start(options.withManualFlush());
    away.model().set(away.model().rowAt(0), "text", "too late");
    leader.model().clear();
    leader.flush().join();

    Share back = resume(away, away.suspend());

    assertThatThrownBy(back.flush()::join).hasMessageContaining("too late");
    back.flush().join();
  }

  @Test
  void theBacklogLimitHoldsMeanwhileAndEditsThatAreGivenUpAreWarnedOf() throws IOException {
    ProvidedShare share = start(on("bus").withBacklogLimit(1000));
    Remains remains = share.suspend();
    share.model().append(0, "x".repeat(2000));

    assertThatThrownBy(() -> share.model().append(1, "")).hasMessageContaining("backlog limit");
    remains.discard();

    assertThat(warnings).singleElement().asString().contains("may lack 1 of the edits");
    share.model().append(1, "no longer shared");
  }
}
