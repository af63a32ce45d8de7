package org.dee4j.nats;

import static org.assertj.core.api.Assertions.assertThat;

import io.nats.client.Connection;
import io.nats.client.ErrorListener;
import io.nats.client.Nats;
import io.nats.client.Options;
import io.nats.client.api.StreamState;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.dee4j.dbus.rig.ShareTestBase;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.testkit.NatsServer;
import org.dee4j.testkit.Relay;

/** Adds a NATS server of one test's own, and a bare client to look into it. */
abstract class NatsTestBase extends ShareTestBase {
  private NatsServer server;

  NatsServer server() throws IOException {
    return server != null ? server : server("");
  }

  NatsServer server(String settings) throws IOException {
    server = keep(new NatsServer(folder, settings));
    return server;
  }

  ShareOptions onNats() throws IOException {
    return at(server().url());
  }

  ShareOptions at(String address) {
    return ShareOptions.of(swarm).withAddress(address);
  }

  Relay relay() throws IOException {
    return keep(new Relay(server().port()));
  }

  String stream() {
    return "dee4j-" + swarm.replace('.', '-');
  }

  Connection client() throws Exception {
    return client(server().url());
  }

  Connection client(String url) throws Exception {
    return keep(
        Nats.connect(
            new Options.Builder()
                .server(url)
                .noReconnect()
                .errorListener(new ErrorListener() {})
                .build()));
  }

  static StreamState stateOf(Connection client, String stream) throws Exception {
    return client.jetStreamManagement().getStreamInfo(stream).getStreamState();
  }

  static void awaitAway(Share share) {
    eventually(() -> assertThat(share.status().isSynchronized()).isFalse());
  }

  /** Has each peer append and flush rows of its own until told to stop, and returns those rows. */
  static List<String> writeWhile(List<Share> peers, Consumer<Runnable> events) throws Exception {
    AtomicBoolean done = new AtomicBoolean();
    List<List<String>> written = new ArrayList<>();
    List<Callable<Void>> writers = new ArrayList<>();
    for (Share peer : peers) {
      List<String> own = Collections.synchronizedList(new ArrayList<>());
      String prefix = written.size() + ":";
      written.add(own);
      writers.add(
          () -> {
            while (!done.get()) {
              String text = prefix + own.size();
              peer.model().append(0, text);
              peer.flush().join();
              own.add(text);
            }
            return null;
          });
    }
    ExecutorService pool = Executors.newCachedThreadPool();
    List<Future<Void>> running = writers.stream().map(pool::submit).toList();
    try {
      events.accept(() -> awaitProgressOfEach(written));
    } finally {
      done.set(true);
      pool.shutdown();
    }
    for (Future<Void> writer : running) {
      writer.get();
    }
    return written.stream().flatMap(List::stream).toList();
  }

  private static void awaitProgressOfEach(List<List<String>> written) {
    List<Integer> before = written.stream().map(List::size).toList();
    for (int i = 0; i < written.size(); i++) {
      List<String> own = written.get(i);
      int goal = before.get(i) + 30;
      eventually(() -> assertThat(own.size()).isGreaterThan(goal));
    }
  }

  static void assertAllHoldOnce(List<Share> peers, List<String> written) {
    for (Share peer : peers) {
      eventually(() -> assertThat(peer.model().size()).isEqualTo(written.size()));
      assertThat(texts(peer)).isEqualTo(texts(peers.get(0)));
    }
    assertThat(new HashSet<>(texts(peers.get(0)))).isEqualTo(new HashSet<>(written));
  }
}
