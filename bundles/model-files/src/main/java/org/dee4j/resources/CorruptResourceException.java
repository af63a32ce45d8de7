package org.dee4j.resources;

import java.io.IOException;
import java.nio.file.Path;

/** A resource's file is there, but does not hold what was asked for. */
public final class CorruptResourceException extends IOException {
  private static final long serialVersionUID = 1;

  CorruptResourceException(String name, Path folder, IllegalArgumentException cause) {
    super(
        "resource \""
            + name
            + "\" in "
            + folder
            + " is cut short, corrupt or of another type: "
            + cause.getMessage()
            + "; store it again, or replace it with a good copy",
        cause);
  }
}
