package org.dee4j.dbus.messages;

import org.dee4j.replication.share.internal.SwarmNames;

/** A swarm's name, which is a bus name and gives two object paths. */
public final class SwarmName {
  private static final int MAX_LENGTH = 255;

  private final String name;
  private final String modelPath;
  private final String peerPath;

  /** Throws {@link IllegalArgumentException} for a name that cannot be one. */
  public SwarmName(String name) {
    SwarmNames.check(name, MAX_LENGTH);
    this.name = name;
    this.modelPath = "/com/canonical/dee/model/" + name.replace('.', '/');
    this.peerPath = "/com/canonical/dee/peer/" + name.replace('.', '/');
  }

  public String modelPath() {
    return modelPath;
  }

  public String peerPath() {
    return peerPath;
  }

  @Override
  public String toString() {
    return name;
  }
}
