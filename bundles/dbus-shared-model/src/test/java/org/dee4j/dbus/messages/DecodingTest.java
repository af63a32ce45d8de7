package org.dee4j.dbus.messages;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.BodyWriter;
import org.dee4j.dbus.wire.Received;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Revision;
import org.dee4j.replication.internal.Snapshot;
import org.dee4j.value.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DecodingTest {
  private static final SwarmName SWARM = new SwarmName("a.B");

  private static Received reply(Body body) {
    return new Received(
        Received.Kind.REPLY, 2, 1, false, "", "", "", "", "", "", body.signature(), body);
  }

  static List<String> uncarried() {
    return List.of("signature '()'", "<".repeat(61) + "1" + ">".repeat(61));
  }

  /** Were this peer to lead, the daemon would disconnect it for sending the row. */
  @ParameterizedTest
  @MethodSource("uncarried")
  void aLeadersRowThatCouldNotBePassedOnIsRefused(String text) {
    Variant cell = Variant.parse(text);
    Snapshot state =
        new Snapshot(
            new Revision(1, 1, 1, 1),
            Schema.of(List.of(cell.type())),
            Map.of(),
            List.of(new Snapshot.KeyedRow(1, List.of(cell.value()))));
    Received clone = reply(CloneCodec.encode(SWARM, state, false).orElseThrow());
    Received page = reply(Opening.Page.of(state, reply(Opening.requestPage(0))).body());

    assertThatIllegalArgumentException()
        .isThrownBy(() -> CloneCodec.decode(SWARM, clone, null))
        .withMessageContaining("D-Bus cannot carry");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Opening(state, 1, false, Mandate.ORDINARY).decodePage(page))
        .withMessageContaining("D-Bus cannot carry");
  }

  @Test
  void aRefusalThatGoesOnAfterItsEndIsMalformed() {
    BodyWriter body = new BodyWriter();
    body.writeString(SWARM.toString());
    body.writeLong(1);
    body.writeString("no");
    body.writeByte(0);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Refusal.decode(reply(body.finish("sts"))))
        .withMessageContaining("follow the last argument");
  }
}
