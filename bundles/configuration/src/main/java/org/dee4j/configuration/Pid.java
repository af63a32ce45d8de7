package org.dee4j.configuration;

/**
 * Which configuration a file or a factory's entry is.
 *
 * @param base the factory's PID, or that of a single configuration
 * @param instance the name within the factory; empty for a single configuration
 */
record Pid(String base, String instance) {
  static final String PREFIX = "org.dee4j.";

  /** Reads {@code base-instance}, as FileInstall does, and {@code base~instance}. */
  static Pid parse(String text) {
    String[] parts = text.split("[-~]", 2);
    return new Pid(parts[0], parts.length > 1 ? parts[1] : "");
  }

  static Pid ofFile(String fileName) {
    return parse(fileName.substring(0, fileName.length() - EtcFolder.ENDING.length()));
  }

  boolean isOurs() {
    return base.startsWith(PREFIX);
  }
}
