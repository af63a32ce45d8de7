package org.dee4j.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NatsOptionsTest {
  @Test
  void urlsGetTheirSchemeAndPortAndLoseTheirSecrets() {
    NatsOptions nats = NatsOptions.of("nats://ann:p%2Fw,d@One, tls://[::1]:1/");

    assertThat(nats).hasToString("nats://one:4222,tls://[::1]:1");
    assertThat(nats.user()).contains("ann");
    assertThat(nats.password()).contains("p/w,d");
    assertThat(nats.withToken("t").password()).isEmpty();
    assertThat(NatsOptions.of("a,b:5").servers()).containsExactly("nats://a:4222", "nats://b:5");
  }

  @Test
  void anAddressChoosesTheTransport() {
    ShareOptions options = ShareOptions.of("a.b").withAddress("nats://secret@host");

    assertThat(options.address()).contains("nats://host:4222");
    assertThat(options.nats().orElseThrow().token()).contains("secret");
    assertThat(options.withAddress("unix:path=/a://b").nats()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "nats://ann:secret",
        "http://secret@host",
        "nats://secret@",
        "nats://secret%@host",
        "nats://secret@host:65536",
        "nats://a/secret@host",
        "nats://secret@host,other",
        "nats://secret@host x"
      })
  void aBadUrlIsRefusedWithoutBeingRepeated(String url) {
    assertThatThrownBy(() -> NatsOptions.of(url))
        .isInstanceOf(IllegalArgumentException.class)
        .hasNoCause()
        .message()
        .contains("NATS URL")
        .doesNotContainPattern("secret[@%]|:secret");
  }
}
