package org.dee4j.benchmarks.nats;

import static java.util.Objects.requireNonNull;

import io.nats.client.Connection;
import io.nats.client.ErrorListener;
import io.nats.client.JetStream;
import io.nats.client.JetStreamApiException;
import io.nats.client.JetStreamManagement;
import io.nats.client.JetStreamSubscription;
import io.nats.client.Message;
import io.nats.client.Nats;
import io.nats.client.Options;
import io.nats.client.PushSubscribeOptions;
import io.nats.client.api.PublishAck;
import io.nats.client.api.StreamInfo;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.dee4j.benchmarks.dee4j.ModelRows;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Workload;
import org.dee4j.sharing.Share;

/**
 * Publishes, with jnats alone, the very messages that dee4j wrote for the same rows. A model that
 * joins afterwards gives the checksum.
 */
public final class BareJnats {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private BareJnats() {}

  public static boolean offers(Workload workload) {
    return workload == Workload.NATS_STREAM || workload == Workload.NATS_PIPELINED;
  }

  /** Returns the checksum. */
  public static long run(Workload workload, List<Item> items, Meter meter) throws IOException {
    try (Swarm swarm = new Swarm()) {
      try (Share writer = swarm.join()) {
        Swarm.write(writer, items, Swarm.ROWS_PER_COMMIT, false);
      }
      Connection connection =
          Nats.connect(
              new Options.Builder()
                  .server(swarm.url())
                  .errorListener(new ErrorListener() {})
                  .build());
      try {
        List<Message> messages = takeAll(connection);
        meter.start();
        publish(connection.jetStream(), messages, workload == Workload.NATS_STREAM);
        meter.stop(items.size());
      } finally {
        connection.close();
      }
      return ModelRows.orderSum(swarm.join().model());
    } catch (JetStreamApiException | InterruptedException e) {
      throw new IOException(e);
    }
  }

  /** Reads the one stream, and makes it again, empty. */
  private static List<Message> takeAll(Connection connection)
      throws IOException, JetStreamApiException, InterruptedException {
    JetStreamManagement streams = connection.jetStreamManagement();
    StreamInfo stream = streams.getStreams().get(0);
    String name = stream.getConfiguration().getName();
    JetStreamSubscription reader =
        connection
            .jetStream()
            .subscribe(null, PushSubscribeOptions.builder().stream(name).ordered(true).build());
    List<Message> messages = new ArrayList<>();
    while (messages.size() < stream.getStreamState().getMsgCount()) {
      messages.add(requireNonNull(reader.nextMessage(PATIENCE)));
    }
    reader.unsubscribe();
    streams.deleteStream(name);
    streams.addStream(stream.getConfiguration());
    return messages;
  }

  private static void publish(JetStream jetStream, List<Message> messages, boolean waitForEach)
      throws IOException, JetStreamApiException {
    List<CompletableFuture<PublishAck>> acks = new ArrayList<>();
    for (Message message : messages) {
      if (waitForEach) {
        jetStream.publish(message.getSubject(), message.getData());
      } else {
        acks.add(jetStream.publishAsync(message.getSubject(), message.getData()));
      }
    }
    acks.forEach(CompletableFuture::join);
  }
}
