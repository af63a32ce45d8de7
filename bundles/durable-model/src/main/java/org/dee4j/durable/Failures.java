package org.dee4j.durable;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import org.dee4j.model.StorageException;

/** The wording of errors. */
final class Failures {
  private Failures() {}

  static StorageException of(String verb, String model, String cause) {
    return new StorageException(message(verb, model, cause));
  }

  static StorageException of(String verb, String model, String cause, Throwable source) {
    return new StorageException(message(verb, model, cause), source);
  }

  private static String message(String verb, String model, String cause) {
    return "cannot " + verb + " durable model \"" + model + "\": " + cause;
  }

  static IOException damaged(Path file, String how) {
    return new IOException(
        file
            + " is damaged ("
            + how
            + ") and was left as it is; restore a backup, or drop the model");
  }

  static IOException newerFormat(Path file, int version) {
    return new IOException(
        file
            + " has format version "
            + version
            + ", and this dee4j reads up to version "
            + LogFile.VERSION
            + "; use a newer dee4j");
  }

  /** The system's words, such as "No space left on device", from under MVStore's wrappers. */
  static String cause(Throwable failure) {
    Throwable cause = failure;
    while (!(cause instanceof IOException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = cause.getMessage();
    if (message == null) {
      return cause.getClass().getSimpleName();
    } else if (cause instanceof AccessDeniedException) {
      return message + ": permission denied";
    } else if (cause instanceof NoSuchFileException) {
      return message + ": no such file or folder";
    } else if (cause instanceof FileAlreadyExistsException
        || cause instanceof NotDirectoryException) {
      return message + " is not a folder";
    }
    return message;
  }
}
