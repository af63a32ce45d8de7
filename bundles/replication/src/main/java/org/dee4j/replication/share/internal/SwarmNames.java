package org.dee4j.replication.share.internal;

import java.util.regex.Pattern;

/** The rule for a swarm's name. It is D-Bus's on every transport, so that a model can change. */
public final class SwarmNames {
  private static final Pattern VALID = Pattern.compile("[A-Za-z_]\\w*+(?:\\.[A-Za-z_]\\w*+)++");

  private SwarmNames() {}

  /** Throws {@link IllegalArgumentException} for a name that cannot be one. */
  public static void check(String name, int maxLength) {
    if (name.contains("-")) {
      throw invalid(
          name,
          "a hyphen is fine in a bus name, but not in the object path that comes from it; use _");
    }
    if (name.length() > maxLength || !VALID.matcher(name).matches()) {
      throw invalid(
          name,
          "use two or more words with dots between, such as org.example.Apps: ASCII letters, digits"
              + " and _, no word starting with a digit, and %d characters at most"
                  .formatted(maxLength));
    }
    if (name.equals("org.freedesktop.DBus")) {
      throw invalid(name, "it is the bus's own");
    }
  }

  private static IllegalArgumentException invalid(String name, String cause) {
    return new IllegalArgumentException("\"" + name + "\" cannot name a swarm: " + cause);
  }
}
