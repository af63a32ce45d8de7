package org.dee4j.nats.server;

import static java.util.Objects.requireNonNull;

import io.nats.client.Connection;
import io.nats.client.ErrorListener;
import io.nats.client.JetStreamSubscription;
import io.nats.client.Nats;
import io.nats.client.Options;
import io.nats.client.support.Encoding;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Collection;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.sharing.NatsOptions;
import org.jspecify.annotations.Nullable;

/**
 * One connection, until its first trouble. jnats does not reconnect it: what was under way would be
 * lost or reordered unseen, so a {@link Link} starts over on a new one.
 */
final class Line implements AutoCloseable {
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);
  private static final Duration STALL = Duration.ofSeconds(5);

  /** On a slow network an answer takes long, though others keep coming. */
  private static final Duration LONGEST_ANSWER = Duration.ofMinutes(5);

  private final NatsOptions options;
  private final AtomicReference<@Nullable Trouble> trouble = new AtomicReference<>();
  private final Connection connection;
  private int unanswered;
  private long lastAnswer;

  /** The thread that waits for the connection, while it does. */
  private @Nullable Thread dialing = Thread.currentThread();

  /** Connects to one of the servers of the options, or of the others that the cluster has named. */
  Line(NatsOptions options, Collection<String> discovered) throws Trouble {
    this.options = options;
    Options.Builder settings =
        new Options.Builder()
            .servers(
                Stream.concat(options.servers().stream(), discovered.stream())
                    .distinct()
                    .toArray(String[]::new))
            .connectionName("dee4j")
            .connectionTimeout(CONNECT_TIMEOUT)
            .requestCleanupInterval(LONGEST_ANSWER)
            .noReconnect()
            .errorListener(new Alarms());
    // jnats quotes a password, but not a token.
    options.token().ifPresent(token -> settings.token(Encoding.jsonEncode(token).toCharArray()));
    options.user().ifPresent(user -> settings.userInfo(user, options.password().orElseThrow()));
    if (options.credentials().isPresent()) {
      settings.authHandler(new CredentialsFile(options.credentials().get()));
    }
    if (TlsContexts.isWanted(options)) {
      // The certificate must name the host, and not an address that it resolves to.
      settings.sslContext(TlsContexts.of(options)).noResolveHostnames();
    }
    try {
      connection = Nats.connect(settings.build());
    } catch (IOException | IllegalArgumentException | InterruptedException e) {
      throw whyNotConnected();
    } finally {
      stopDialing();
    }
    // Of a server that was tried before this one.
    trouble.set(null);
  }

  Connection connection() {
    return connection;
  }

  /** Fails the line if this request does, or if the server stops answering while it waits. */
  synchronized void expect(CompletionStage<?> answer) {
    if (unanswered++ == 0) {
      lastAnswer = System.nanoTime();
    }
    answer.whenComplete((ignored, failure) -> answered(failure));
  }

  Trouble explain(Throwable cause) {
    return Trouble.of(options, cause);
  }

  /** Marks the line as of no more use, from any thread. The first cause counts. */
  void fail(Throwable cause) {
    trouble.compareAndSet(null, explain(cause));
  }

  /** Fails the line, and returns the first cause. */
  Trouble failed(Throwable cause) {
    if (connection.getStatus() != Connection.Status.CONNECTED) {
      fail(lost());
    }
    fail(cause);
    return requireNonNull(trouble.get());
  }

  void check() throws Trouble {
    if (isStalled()) {
      fail(Trouble.passing("JetStream at " + options + " does not take the edits that were sent"));
    }
    if (trouble.get() != null || connection.getStatus() != Connection.Status.CONNECTED) {
      throw failed(lost());
    }
  }

  @Override
  public void close() {
    // If interrupted, jnats would stop halfway and leave its threads.
    Thread.interrupted();
    try {
      connection.close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void answered(@Nullable Throwable failure) {
    unanswered--;
    lastAnswer = System.nanoTime();
    if (failure != null) {
      // jnats cancels what waits when the connection ends.
      fail(Trouble.rootOf(failure) instanceof CancellationException ? lost() : failure);
    }
  }

  private synchronized boolean isStalled() {
    return unanswered > 0 && System.nanoTime() - lastAnswer > STALL.toNanos();
  }

  private Trouble lost() {
    return Trouble.passing("the connection to the NATS server at " + options + " is lost");
  }

  private synchronized void stopDialing() {
    dialing = null;
    Thread.interrupted();
  }

  /** Tells whether it was still dialling. */
  private synchronized boolean failDialing(String cause, boolean stopWaiting) {
    if (dialing == null) {
      return false;
    }
    fail(Trouble.lasting(cause));
    if (stopWaiting) {
      dialing.interrupt();
    }
    return true;
  }

  private Trouble whyNotConnected() {
    Trouble heard = trouble.get();
    return Trouble.lasting(
        "cannot connect to a NATS server at %s: %s"
            .formatted(options, heard == null ? "no such host" : heard.getMessage()));
  }

  private String whyNotDialed(Exception failure, boolean wasGreeted) {
    Throwable cause = Trouble.rootOf(failure);
    String message = Callbacks.describe(cause);
    if (cause instanceof UnknownHostException) {
      return "no such host";
    } else if (cause instanceof TimeoutException || cause instanceof SocketTimeoutException) {
      return wasGreeted && TlsContexts.isWanted(options)
          ? "it did not go on after TLS began; it may ask for another client certificate"
          : "nothing answers as a NATS server does";
    } else if (cause instanceof GeneralSecurityException) {
      return "its certificate is not trusted (" + message + ")";
    }
    return switch (message) {
      case "SSL required by server." -> "it asks for TLS; use tls://";
      case "SSL connection wanted by client." -> "it offers no TLS";
      default -> message;
    };
  }

  /** Hears what jnats would otherwise print. */
  private final class Alarms implements ErrorListener {
    @Override
    public void errorOccurred(Connection source, String error) {
      String refusal =
          "it refuses the log-in (" + error + "); check the token, password or credentials file";
      // jnats would wait out its timeout for a server that has hung up.
      if (!failDialing(error.matches("(?i).*auth.*") ? refusal : error, true)) {
        // The client learns of missing permissions only this way.
        fail(Trouble.lasting("the NATS server at " + options + " says: " + error));
      }
    }

    @Override
    public void exceptionOccurred(Connection source, Exception failure) {
      failDialing(whyNotDialed(failure, source.getServerInfo() != null), false);
    }

    @Override
    public void heartbeatAlarm(
        Connection source, JetStreamSubscription subscription, long stream, long consumer) {
      fail(Trouble.passing("JetStream at " + options + " has fallen silent"));
    }
  }
}
