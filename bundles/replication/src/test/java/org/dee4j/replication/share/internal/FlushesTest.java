package org.dee4j.replication.share.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.dee4j.sharing.RejectedEdit;
import org.junit.jupiter.api.Test;

class FlushesTest {
  private final EventLoop loop = new EventLoop("test", failure -> {});
  private final Flushes flushes =
      new Flushes("test", loop, Duration.ofMinutes(1), new Bulletin(loop, false), () -> {});

  private CompletableFuture<Void> flush(long ticket, Flushes.Failure atSealing) {
    CompletableFuture<Void> future = new CompletableFuture<>();
    flushes.add(ticket, atSealing, future);
    loop.runUntil(future::isDone);
    return future;
  }

  @Test
  void aFlushThatWasAskedForBeforeAnEditDoesNotUseUpItsRejection() {
    Flushes.Failure beforeTheEdit = flushes.lastFailure();
    flushes.rejected(new RejectedEdit(RejectedEdit.Kind.ADD, List.of("a"), "no", false), 2);
    flushes.settled(2);

    assertThat(flush(1, beforeTheEdit)).isDone();

    assertThat(flush(2, flushes.lastFailure())).isCompletedExceptionally();
    assertThat(flush(2, flushes.lastFailure())).isCompleted();
  }
}
