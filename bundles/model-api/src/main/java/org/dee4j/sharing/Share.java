package org.dee4j.sharing;

import java.util.concurrent.CompletableFuture;
import org.dee4j.model.Model;
import org.dee4j.model.Subscription;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A model's place in a swarm. The model stays an ordinary one: its edits show at once, and are sent
 * to the leader, which may place other peers' edits before them.
 *
 * <p>While the leader or the bus is away, the model can be read and written, and its edits wait.
 * Waiting for one of the futures from a listener, read block or changeset is refused; use {@link
 * Model#defer}.
 */
@ProviderType
public interface Share extends AutoCloseable {
  Model model();

  /** The options, with the address and the kind of socket that were settled on. */
  ShareOptions options();

  /** The state as of now. */
  ShareStatus status();

  /**
   * Completes when the model is next in step with the swarm, or fails if the share closes first.
   */
  CompletableFuture<Void> whenSynchronized();

  /**
   * Sends the edits made so far, without waiting: {@code flush().join()} waits. The future
   * completes when the leader has taken them; from then on they hold, exactly once, even if the
   * leader dies, unless the swarm's rows are {@linkplain ShareListener#replaced replaced}. A libdee
   * leader acknowledges nothing, so under one it means that the edits were sent and drew no
   * objection.
   *
   * <p>It fails with {@link SharingException} if any edit since the last flush was {@linkplain
   * ShareListener#rejected rejected}, or when the timeout passes. In that case the edits keep
   * waiting.
   */
  CompletableFuture<Void> flush();

  /** Tells a listener of what happens from now on. */
  Subscription subscribe(ShareListener listener);

  boolean isClosed();

  /**
   * Leaves the swarm, and keeps the rows. Edits that wait get up to 5 seconds to reach the leader,
   * and are otherwise reported as rejected. Closing the model does this too.
   */
  @Override
  void close();
}
