package org.dee4j.fuzz;

import java.io.IOException;
import java.util.Locale;
import org.dee4j.dbus.wire.Frames;
import org.dee4j.dbus.wire.Handshakes;
import org.dee4j.durable.LogEntries;
import org.dee4j.files.Format;
import org.dee4j.nats.LogMessages;
import org.dee4j.nats.LogSnapshots;

/** Every target, by the name that {@code fuzz/run} knows it by. */
enum Targets {
  TYPES(TypeStrings::new),
  VALUE_TEXT(ValueText::new),
  VALUE_BYTES(ValueBytes::new),
  RESOURCES(ResourceFiles::new),
  DBUS_HANDSHAKE(Handshakes::new),
  DBUS_FRAMES(Frames::new),
  DBUS_REPLICA(SwarmMessages::new),
  NATS_LOG(LogMessages::new),
  NATS_SNAPSHOT(LogSnapshots::new),
  DURABLE_LOG(LogEntries::new),
  CSV(() -> new TextFiles(Format.CSV)),
  JSON(() -> new TextFiles(Format.JSON));

  private interface Opener {
    Target open() throws IOException;
  }

  private final Opener opener;

  Targets(Opener opener) {
    this.opener = opener;
  }

  static Targets named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  Target open() throws IOException {
    return opener.open();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
