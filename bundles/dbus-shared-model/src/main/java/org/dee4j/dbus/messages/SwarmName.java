package org.dee4j.dbus.messages;

import java.util.regex.Pattern;

/** A swarm's name, which is a bus name and gives two object paths. */
public final class SwarmName {
  private static final int MAX_LENGTH = 255;
  private static final Pattern VALID = Pattern.compile("[A-Za-z_]\\w*+(?:\\.[A-Za-z_]\\w*+)++");

  private final String name;
  private final String modelPath;
  private final String peerPath;

  /** Throws {@link IllegalArgumentException} for a name that cannot be one. */
  public SwarmName(String name) {
    if (name.contains("-")) {
      throw invalid(
          name,
          "a hyphen is fine in a bus name, but not in the object path that comes from it; use _");
    }
    if (name.length() > MAX_LENGTH || !VALID.matcher(name).matches()) {
      throw invalid(
          name,
          "use two or more words with dots between, such as org.example.Apps: ASCII letters, digits"
              + " and _, no word starting with a digit, and 255 characters at most");
    }
    if (name.equals(Protocol.BUS)) {
      throw invalid(name, "it is the bus's own");
    }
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

  private static IllegalArgumentException invalid(String name, String cause) {
    return new IllegalArgumentException("\"" + name + "\" cannot name a swarm: " + cause);
  }
}
