package org.dee4j.files;

import java.io.IOException;
import java.nio.file.Path;

/** A file's content cannot be loaded. The message names the file, the place and the cause. */
public final class LoadException extends IOException {
  private static final long serialVersionUID = 1;

  LoadException(Path file, String cause) {
    super(file + ": " + cause);
  }

  LoadException(Path file, long line, String cause) {
    super(file + " line " + line + ": " + cause);
  }

  LoadException(Path file, long line, String column, String cause) {
    super(file + " line " + line + ", column " + column + ": " + cause);
  }
}
