package org.dee4j.nats.server;

import static java.util.Objects.requireNonNull;

import io.nats.client.JetStreamApiException;
import java.util.Set;
import org.dee4j.runtime.internal.Callbacks;

/** Why a connection cannot be had or used, in words for the user and with no secret. */
public final class Trouble extends Exception {
  private static final long serialVersionUID = 1;

  /** JetStream's codes for "not enabled", for the server and for the account. */
  private static final Set<Integer> NO_JETSTREAM = Set.of(10_076, 10_039);

  /** Its codes for a cluster that has no leader yet, or has too few servers to place a stream. */
  private static final Set<Integer> CLUSTER_UNREADY =
      Set.of(10_005, 10_008, 10_009, 10_023, 10_118);

  private static final int SERVER_ERROR = 500;

  private final boolean lasting;

  private Trouble(String message, boolean lasting) {
    super(message, null, false, false);
    this.lasting = lasting;
  }

  /** Trouble that someone has to mend. */
  static Trouble lasting(String message) {
    return new Trouble(message, true);
  }

  /** Trouble that is likely to pass, such as a cluster's election. */
  static Trouble passing(String message) {
    return new Trouble(message, false);
  }

  static Trouble noJetStream(Object server) {
    return lasting(
        "the NATS server at "
            + server
            + " offers no JetStream; start it with -js, and enable it for the account");
  }

  /** Explains what a request has thrown. */
  static Trouble of(Object server, Throwable failure) {
    Throwable cause = rootOf(failure);
    if (cause instanceof Trouble trouble) {
      return trouble;
    }
    if (!(cause instanceof JetStreamApiException refusal)) {
      return passing(
          "the NATS server at " + server + " does not answer: " + Callbacks.describe(cause));
    }
    int code = refusal.getApiErrorCode();
    if (NO_JETSTREAM.contains(code)) {
      return noJetStream(server);
    }
    return new Trouble(
        "JetStream at " + server + " refuses: " + refusal.getErrorDescription(),
        refusal.getErrorCode() >= SERVER_ERROR && !CLUSTER_UNREADY.contains(code));
  }

  static Throwable rootOf(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? failure : rootOf(cause);
  }

  /** Whether a user who waits for the share to open should be told at once. */
  public boolean isLasting() {
    return lasting;
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }
}
