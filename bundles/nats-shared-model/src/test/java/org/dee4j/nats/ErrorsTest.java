package org.dee4j.nats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nats.client.Connection;
import io.nats.client.JetStream;
import io.nats.client.JetStreamManagement;
import io.nats.client.api.DiscardPolicy;
import io.nats.client.api.StreamConfiguration;
import java.time.Duration;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.SharingException;
import org.dee4j.testkit.NatsServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsTest extends NatsTestBase {
  @Test
  void anAddressWhereNothingListensIsNamed() {
    String url = "nats://127.0.0.1:" + NatsServer.freePort();

    assertThatThrownBy(() -> join(at(url)))
        .isInstanceOf(SharingException.class)
        .hasMessageContainingAll("cannot connect", url, "refused");
  }

  @Test
  void aServerWithoutJetStreamIsToldApart() throws Exception {
    NatsServer plain = keep(new NatsServer(folder, "", false));

    assertThatThrownBy(() -> join(at(plain.url()))).hasMessageContainingAll("no JetStream", "-js");
  }

  @Test
  void anAccountWithoutJetStreamIsToldApart() throws Exception {
    server("accounts { A { users: [{user: a, password: a}] } }\nno_auth_user: a");

    assertThatThrownBy(() -> join(onNats())).hasMessageContaining("no JetStream");
  }

  @Test
  void aMissingPermissionIsNamed() throws Exception {
    server(
        "authorization { users: [{user: a, password: a, permissions: {publish: {deny: 'dee4j.>'}}}]"
            + " }\n"
            + "no_auth_user: a");

    assertThatThrownBy(() -> share(onNats(), "a"))
        .hasMessageContainingAll("Permissions Violation", swarm);
  }

  @Test
  void anotherProgramsStreamIsLeftAlone() throws Exception {
    Connection client = client();
    client
        .jetStreamManagement()
        .addStream(StreamConfiguration.builder().name(stream()).subjects("dee4j." + swarm).build());

    assertThatThrownBy(() -> share(onNats(), "a")).hasMessageContaining("is not dee4j's");
    assertThat(stateOf(client, stream()).getMsgCount()).isZero();
  }

  @Test
  void aForeignMessageIsReportedAndChangesNothing() throws Exception {
    Share share = share(onNats(), "a");
    JetStream foreign = client().jetStream();
    foreign.publish("dee4j." + swarm, "hello".getBytes(UTF_8));
    foreign.publish("dee4j." + swarm, new byte[0]);

    share.model().append(1, "b");
    share.flush().join();

    assertThat(warnings)
        .contains(
            swarm + ": ignored message 2 of the stream " + stream() + ": dee4j did not write it");
    assertThat(texts(join(onNats()))).containsExactly("a", "b");
  }

  @Test
  void aLaterFormatClosesTheShareAndKeepsTheRows() throws Exception {
    Share share = share(onNats(), "a");

    client().jetStream().publish("dee4j." + swarm, new byte[] {(byte) 0x89, 'd', 'e', 'e', 2});

    eventually(
        () -> assertThat(share.status().problem().orElse("")).contains("format 2", "upgrade"));
    assertThat(share.isClosed()).isTrue();
    assertThat(texts(share)).containsExactly("a");
  }

  @Test
  void aFullStreamFailsTheFlushWithItsCauseAndTheEditHoldsOnceThereIsRoom() throws Exception {
    Share share = share(onNats().withTimeout(Duration.ofSeconds(3)), "a");
    JetStreamManagement streams = client().jetStreamManagement();
    StreamConfiguration roomy = streams.getStreamInfo(stream()).getConfiguration();
    streams.updateStream(
        StreamConfiguration.builder(roomy)
            .maxBytes(1_000)
            .discardPolicy(DiscardPolicy.New)
            .build());
    share.model().append(1, "x".repeat(2_000));

    assertThatThrownBy(() -> share.flush().join()).hasMessageContaining("keep waiting");
    assertThat(warnings).singleElement().asString().contains("maximum bytes");

    streams.updateStream(roomy);
    eventually(() -> assertThat(share.flush()).succeedsWithin(Duration.ofSeconds(5)));
    assertThat(join(onNats()).model().size()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "org.example.*",
        "org.example.>",
        "org.example.A B",
        "org.a\r\nPUB x 0",
        "org.a-b"
      })
  void aNameThatWouldBeMoreThanTextInASubjectIsRefused(String name) {
    assertThatThrownBy(
            () ->
                join(
                    ShareOptions.of(name).withAddress("nats://127.0.0.1:" + NatsServer.freePort())))
        .hasMessageContaining("cannot name a swarm");
  }
}
