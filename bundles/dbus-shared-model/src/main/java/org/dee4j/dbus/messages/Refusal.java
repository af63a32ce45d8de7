package org.dee4j.dbus.messages;

import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.BodyReader;
import org.dee4j.dbus.wire.BodyWriter;
import org.dee4j.dbus.wire.Received;

/** The signal {@code Refused}: a leader will take no more of this writer's submissions. */
public record Refusal(long writer, String reason) {
  private static final String SIGNATURE = "sts";

  public Body encode(SwarmName swarm) {
    BodyWriter body = new BodyWriter();
    body.writeString(swarm.toString());
    body.writeLong(writer);
    body.writeString(reason);
    return body.finish(SIGNATURE);
  }

  public static Refusal decode(Received signal) {
    BodyReader body = Protocol.open(signal, SIGNATURE);
    body.readString();
    Refusal refusal = new Refusal(body.readLong(), body.readString());
    body.expectEnd();
    return refusal;
  }
}
