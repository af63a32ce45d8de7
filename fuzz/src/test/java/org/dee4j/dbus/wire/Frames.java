package org.dee4j.dbus.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dee4j.fuzz.Samples;
import org.dee4j.fuzz.Target;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;

/**
 * What a socket receives after the handshake. A body that reads by its signature is written back
 * with the same bytes, and a call can be answered.
 */
public final class Frames implements Target {
  @Override
  public List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (Variant value : Samples.CARRIED) {
      BodyWriter body =
          new BodyWriter(seeds.size() % 2 == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      body.writeValue(value.type(), value.value());
      body.writeVariant(value.type(), value.value());
      seeds.add(bytesOf(Outgoing.call(":1.2", "/a", "a.B", "C", body.finish(value.type() + "v"))));
    }
    return seeds;
  }

  @Override
  public boolean accepts(byte[] input) throws IOException {
    Inlet inlet = new Inlet(new Playback(input, 61));
    boolean allRead = false;
    try {
      for (Received message = inlet.next(); ; message = inlet.next()) {
        checkAnswer(message);
        allRead = rewrite(message.body());
      }
    } catch (MalformedMessageException refusal) {
      return false;
    } catch (EOFException end) {
      return allRead;
    }
  }

  private static void checkAnswer(Received call) {
    byte[] answer = bytesOf(Outgoing.error(call, "a.Failed", call.errorText()));
    try {
      Received error = new Inlet(new Playback(answer, answer.length)).next();
      assertThat(error.replySerial()).isEqualTo(call.serial());
      assertThat(error.destination()).isEqualTo(call.sender());
      assertThat(error.errorText()).isEqualTo(call.errorText());
    } catch (IOException | MalformedMessageException e) {
      throw new AssertionError("the answer is unreadable", e);
    }
  }

  private static boolean rewrite(Body body) {
    Optional<ValueType> arguments = Target.parsed(() -> ValueType.of("(" + body.signature() + ")"));
    if (arguments.isEmpty()) {
      return false;
    }
    BodyReader in = body.reader();
    BodyWriter out = new BodyWriter(body.order());
    try {
      arguments.get().children().forEach(type -> out.writeValue(type, in.readValue(type)));
      in.expectEnd();
    } catch (MalformedMessageException refusal) {
      return false;
    }
    Body again = out.finish(body.signature());
    assertThat(Arrays.copyOf(again.bytes(), again.size())).isEqualTo(body.bytes());
    return true;
  }

  private static byte[] bytesOf(Outgoing message) {
    ByteBuffer bytes = ByteBuffer.allocate(message.size());
    message.copyTo(bytes, 0, 1);
    return bytes.array();
  }
}
