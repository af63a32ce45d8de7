package org.dee4j.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.dee4j.model.Model;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.Sharing;
import org.dee4j.sharing.SharingException;

/** Waits for shares in a way that Ctrl-C can end. */
final class ShareWaits {
  private ShareWaits() {}

  /** As {@link Sharing#open}, which ignores interrupts. After one, the model is not shared. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nobody is left to hear how the opening ends.
  static void open(Sharing sharing, Model model, ShareOptions options) throws InterruptedException {
    List<Share> earlier = sharing.sharesOf(model);
    CompletableFuture<Share> opening =
        CompletableFuture.supplyAsync(
            () -> sharing.open(model, options),
            task -> new Thread(task, "dee4j opening " + options.swarm()).start());
    try {
      opening.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new SharingException("cannot share as " + options.swarm() + ": " + e.getCause(), e);
    } catch (InterruptedException e) {
      // The share may not be listed yet.
      opening.thenAccept(Share::close);
      sharing.sharesOf(model).stream()
          .filter(share -> !earlier.contains(share))
          .filter(share -> share.options().swarm().equals(options.swarm()))
          .forEach(Share::close);
      throw e;
    }
  }

  /** Flushes all at once. A share tells of a rejection only once, so every failure is reported. */
  static void flush(List<Share> shares) throws InterruptedException {
    List<Throwable> failures = new ArrayList<>();
    for (CompletableFuture<Void> flush : shares.stream().map(Share::flush).toList()) {
      try {
        flush.get();
      } catch (ExecutionException e) {
        failures.add(e.getCause());
      }
    }
    if (!failures.isEmpty()) {
      throw new SharingException(
          failures.stream().map(Throwable::getMessage).collect(Collectors.joining("; ")),
          failures.get(0));
    }
  }
}
