package org.dee4j.dbus.messages;

import java.util.stream.Stream;

/** By what right a leader has its rows, as of the present bus. */
public enum Mandate {
  /** It had them before, or started the swarm with them. */
  ORDINARY(0),
  /** The swarm began with no rows for want of a leader, so an older one may yet return. */
  FOUNDED_EMPTY(1),
  /** It has replaced the swarm's rows on purpose. */
  CLAIMED(2);

  final int code;

  Mandate(int code) {
    this.code = code;
  }

  static Mandate of(int code) {
    return Stream.of(values())
        .filter(mandate -> mandate.code == code)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("it has an unknown mandate"));
  }
}
