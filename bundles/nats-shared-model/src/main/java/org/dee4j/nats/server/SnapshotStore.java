package org.dee4j.nats.server;

import io.nats.client.Connection;
import io.nats.client.JetStreamApiException;
import io.nats.client.JetStreamManagement;
import io.nats.client.PurgeOptions;
import io.nats.client.api.ObjectInfo;
import io.nats.client.api.ObjectMeta;
import io.nats.client.api.ObjectStoreConfiguration;
import io.nats.client.api.StreamInfoOptions;
import io.nats.client.support.Encoding;
import io.nats.client.support.NatsObjectStoreUtil;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A log's snapshots, in a bucket of the object store. Each is named for its log and for the last
 * message that it holds. One is removed only by a peer that has trimmed the log to a later one, so
 * the one that joiners need is always there, however many peers store at once.
 */
final class SnapshotStore {

  /** Chunks that no object names, and that are this old, were left by a peer that died. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  private final Connection connection;
  private final JetStreamManagement management;
  private final LogStream log;
  private final int copies;
  private final String bucket;
  private final String stream;
  private final String namePrefix;

  SnapshotStore(Connection connection, LogStream log, int copies) throws IOException {
    this.connection = connection;
    this.management = connection.jetStreamManagement();
    this.log = log;
    this.copies = copies;
    this.bucket = log.name();
    this.stream = NatsObjectStoreUtil.toStreamName(bucket);
    this.namePrefix = Long.toHexString(log.identity()) + "-";
  }

  /**
   * The earliest snapshot that holds this message. That is the one to which the log was trimmed; a
   * later one may be of messages that the server has lost since.
   */
  OptionalLong holding(long sequence) throws IOException, JetStreamApiException {
    return names(subjects().keySet())
        .mapToLong(this::sequenceOf)
        .filter(held -> held >= sequence)
        .min();
  }

  byte[] get(long sequence) throws IOException, JetStreamApiException, InterruptedException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      connection.objectStore(bucket).get(namePrefix + sequence, bytes);
    } catch (NoSuchAlgorithmException e) {
      throw new IOException(e);
    }
    return bytes.toByteArray();
  }

  void put(long sequence, byte[] snapshot) throws IOException, JetStreamApiException {
    if (subjects().isEmpty()) {
      connection
          .objectStoreManagement()
          .create(ObjectStoreConfiguration.builder(bucket).replicas(copies).build());
    }
    ObjectMeta meta =
        ObjectMeta.builder(namePrefix + sequence).chunkSize(log.maxMessageBytes()).build();
    ObjectInfo stored;
    try {
      stored = connection.objectStore(bucket).put(meta, new ByteArrayInputStream(snapshot));
    } catch (NoSuchAlgorithmException e) {
      throw new IOException(e);
    }
    if (subjects().getOrDefault(chunksOf(stored), 0L) != stored.getChunks()) {
      purge(metaOf(stored.getObjectName()));
      throw new IOException("the snapshot was not stored whole");
    }
  }

  /** Purges, where deleting would leave a marker for every snapshot there ever was. */
  void removeBefore(long sequence) throws IOException, JetStreamApiException {
    Set<String> unnamedChunks = new HashSet<>(subjects().keySet());
    for (String name : names(unnamedChunks).toList()) {
      ObjectInfo object = connection.objectStore(bucket).getInfo(name, true);
      if (object != null) {
        unnamedChunks.remove(chunksOf(object));
        if (sequenceOf(name) < sequence) {
          purge(metaOf(name));
          purge(chunksOf(object));
        }
      }
    }
    unnamedChunks.removeIf(
        subject -> !subject.startsWith(NatsObjectStoreUtil.toChunkPrefix(bucket)));
    for (String chunks : unnamedChunks) {
      Instant stored = management.getLastMessage(stream, chunks).getTime().toInstant();
      if (stored.plus(ABANDONED).isBefore(Instant.now())) {
        purge(chunks);
      }
    }
  }

  /**
   * How many messages each subject of the bucket has. The store's own listing may end early with no
   * error.
   */
  private Map<String, Long> subjects() throws IOException, JetStreamApiException {
    try {
      return management
          .getStreamInfo(stream, StreamInfoOptions.allSubjects())
          .getStreamState()
          .getSubjectMap();
    } catch (JetStreamApiException e) {
      if (e.getApiErrorCode() == LogStream.STREAM_NOT_FOUND) {
        return Map.of();
      }
      throw e;
    }
  }

  private Stream<String> names(Set<String> subjects) {
    String prefix = NatsObjectStoreUtil.toMetaPrefix(bucket);
    return subjects.stream()
        .filter(subject -> subject.startsWith(prefix))
        .map(subject -> subject.substring(prefix.length()).replace('-', '+').replace('_', '/'))
        .map(Encoding::base64BasicDecodeToString)
        .filter(name -> name.matches("[0-9a-f]+-[0-9]{1,18}"));
  }

  /** It is 0 for a snapshot of a log that was lost. */
  private long sequenceOf(String name) {
    return name.startsWith(namePrefix) ? Long.parseLong(name.substring(namePrefix.length())) : 0;
  }

  private String metaOf(String name) {
    return NatsObjectStoreUtil.toMetaPrefix(bucket) + NatsObjectStoreUtil.encodeForSubject(name);
  }

  private String chunksOf(ObjectInfo object) {
    return NatsObjectStoreUtil.toChunkPrefix(bucket) + object.getNuid();
  }

  private void purge(String subject) throws IOException, JetStreamApiException {
    management.purgeStream(stream, PurgeOptions.subject(subject));
  }
}
