package org.dee4j.nats.server;

import io.nats.client.JetStream;
import io.nats.client.JetStreamApiException;
import io.nats.client.JetStreamManagement;
import io.nats.client.JetStreamSubscription;
import io.nats.client.PurgeOptions;
import io.nats.client.PushSubscribeOptions;
import io.nats.client.api.AckPolicy;
import io.nats.client.api.ConsumerConfiguration;
import io.nats.client.api.DeliverPolicy;
import io.nats.client.api.ServerInfo;
import io.nats.client.api.StorageType;
import io.nats.client.api.StreamConfiguration;
import io.nats.client.api.StreamInfo;
import java.io.IOException;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dee4j.sharing.NatsOptions;

/** A swarm's stream on one {@link Line}, as it stood when it was opened. */
public final class LogStream {
  /** Leaves room for what the names of the stream and the bucket add. */
  public static final int MAX_NAME_LENGTH = 200;

  static final int STREAM_NOT_FOUND = 10_059;

  private static final String DESCRIPTION = "dee4j log ";
  private static final Pattern IDENTITY = Pattern.compile(DESCRIPTION + "([0-9a-f]{1,16})");
  private static final int NAME_IN_USE = 10_058;
  private static final int CLUSTER_COPIES = 3;
  private static final int MAX_MESSAGE_BYTES = 256 << 10;
  private static final Duration HEARTBEAT = Duration.ofSeconds(1);

  private final Line line;
  private final String name;
  private final String subject;
  private final JetStream jetStream;
  private final JetStreamManagement management;
  private final StreamInfo info;
  private final long identity;

  /** Opens the stream, and creates it if need be. */
  LogStream(Line line, String swarm, NatsOptions options)
      throws IOException, JetStreamApiException, Trouble {
    this.line = line;
    // A swarm's name has no hyphen, so no two swarms come to one stream.
    this.name = "dee4j-" + swarm.replace('.', '-');
    this.subject = "dee4j." + swarm;
    this.jetStream = line.connection().jetStream();
    this.management = line.connection().jetStreamManagement();
    ServerInfo server = line.connection().getServerInfo();
    boolean isClustered = server.getCluster() != null;
    if (!server.isJetStreamAvailable() && !isClustered) {
      throw Trouble.noJetStream(options);
    }
    this.info = findOrCreate(options.copies().orElse(isClustered ? CLUSTER_COPIES : 1));
    Matcher description =
        IDENTITY.matcher(String.valueOf(info.getConfiguration().getDescription()));
    if (!description.matches()) {
      throw Trouble.lasting("the stream " + name + " is not dee4j's; give the swarm another name");
    }
    this.identity = Long.parseUnsignedLong(description.group(1), 16);
  }

  /** Random for each stream, so that one which was lost and made again is known for another. */
  public long identity() {
    return identity;
  }

  public String name() {
    return name;
  }

  public long lastSequence() {
    return info.getStreamState().getLastSequence();
  }

  public int maxMessageBytes() {
    return (int) Math.min(line.connection().getMaxPayload(), MAX_MESSAGE_BYTES);
  }

  /** Appends a message without waiting. If it is refused or lost, the line fails. */
  public void append(byte[] message) {
    try {
      line.expect(jetStream.publishAsync(subject, message));
    } catch (IllegalStateException closed) {
      line.fail(closed);
    }
  }

  /**
   * Stores a snapshot as of a message, announces it, and drops the messages and snapshots that it
   * makes needless.
   */
  public void compact(long sequence, byte[] snapshot, byte[] announcement) throws Trouble {
    try {
      SnapshotStore snapshots = snapshots();
      snapshots.put(sequence, snapshot);
      // It follows all that goes, so a reader that is left behind sees the gap.
      if (jetStream.publish(subject, announcement).getSeqno() > sequence && isStillThere()) {
        management.purgeStream(name, PurgeOptions.builder().sequence(sequence + 1).build());
        snapshots.removeBefore(sequence);
      }
    } catch (IOException | JetStreamApiException | RuntimeException e) {
      throw line.explain(e);
    }
  }

  /** The last message that is trimmed off, or 0. */
  long trimmedThrough() {
    return Math.max(0, info.getStreamState().getFirstSequence() - 1);
  }

  byte[] read(long sequence) throws IOException, JetStreamApiException {
    return Objects.requireNonNullElse(management.getMessage(name, sequence).getData(), new byte[0]);
  }

  JetStreamSubscription subscribeAfter(long sequence) throws IOException, JetStreamApiException {
    ConsumerConfiguration consumer =
        ConsumerConfiguration.builder()
            .deliverPolicy(DeliverPolicy.ByStartSequence)
            .startSequence(sequence + 1)
            .ackPolicy(AckPolicy.None)
            .flowControl(HEARTBEAT)
            .memStorage(true)
            .numReplicas(1)
            .build();
    JetStreamSubscription subscription =
        jetStream.subscribe(
            null, PushSubscribeOptions.builder().stream(name).configuration(consumer).build());
    // Flow control bounds what waits.
    subscription.setPendingLimits(0, 0);
    return subscription;
  }

  SnapshotStore snapshots() throws IOException {
    return new SnapshotStore(line.connection(), this, info.getConfiguration().getReplicas());
  }

  private boolean isStillThere() throws IOException, JetStreamApiException {
    return info.getConfiguration()
        .getDescription()
        .equals(management.getStreamInfo(name).getConfiguration().getDescription());
  }

  private StreamInfo findOrCreate(int copies) throws IOException, JetStreamApiException {
    try {
      return management.getStreamInfo(name);
    } catch (JetStreamApiException e) {
      if (e.getApiErrorCode() != STREAM_NOT_FOUND) {
        throw e;
      }
    }
    try {
      return management.addStream(
          StreamConfiguration.builder()
              .name(name)
              .description(DESCRIPTION + Long.toHexString(new SecureRandom().nextLong() | 1))
              .subjects(subject)
              .storageType(StorageType.File)
              .replicas(copies)
              .denyDelete(true)
              .build());
    } catch (JetStreamApiException e) {
      if (e.getApiErrorCode() != NAME_IN_USE) {
        throw e;
      }
      return management.getStreamInfo(name);
    }
  }
}
