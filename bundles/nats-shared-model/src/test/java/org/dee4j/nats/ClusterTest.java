package org.dee4j.nats;

import static org.assertj.core.api.Assertions.assertThat;

import io.nats.client.api.StreamInfo;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.testkit.NatsServer;
import org.junit.jupiter.api.Test;

class ClusterTest extends NatsTestBase {
  @Test
  void flushedEditsHoldOnceWhenTheStreamsLeaderIsKilledUnderWrites() throws Exception {
    Map<String, NatsServer> servers = startCluster();
    // Each peer knows one server, and learns of the others from it.
    List<Share> peers = new ArrayList<>();
    for (NatsServer server : servers.values()) {
      ShareOptions options = at(server.url()).withTimeout(Duration.ofSeconds(60));
      peers.add(peers.isEmpty() ? share(options) : join(options));
    }
    StreamInfo info = client(servers.get("n0").url()).jetStreamManagement().getStreamInfo(stream());
    assertThat(info.getConfiguration().getReplicas()).isEqualTo(3);
    NatsServer leader = servers.remove(info.getClusterInfo().getLeader());

    List<String> written =
        writeWhile(
            peers,
            progress -> {
              progress.run();
              leader.kill();
              progress.run();
            });

    peers.add(join(at(servers.values().iterator().next().url())));
    assertAllHoldOnce(peers, written);
  }

  private Map<String, NatsServer> startCluster() throws IOException {
    List<Integer> ports = Stream.generate(NatsServer::freePort).limit(3).toList();
    String routes =
        ports.stream().map(port -> "nats://127.0.0.1:" + port).collect(Collectors.joining(", "));
    Map<String, NatsServer> servers = new TreeMap<>();
    for (int port : ports) {
      String name = "n" + servers.size();
      String settings =
          "server_name: %s\ncluster { name: test, listen: 127.0.0.1:%d, routes: [%s] }"
              .formatted(name, port, routes);
      servers.put(name, keep(new NatsServer(folder, settings)));
    }
    return servers;
  }
}
