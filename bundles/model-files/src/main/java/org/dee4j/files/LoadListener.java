package org.dee4j.files;

import org.osgi.annotation.versioning.ConsumerType;

/** Hears how a load goes, on the loading thread and before the model changes. */
@ConsumerType
@FunctionalInterface
public interface LoadListener {
  /** Something was guessed. The message says what, and names the option that settles it. */
  void warning(String message);

  /** So many of the file's bytes have been read. The size of a pipe is 0. */
  default void progress(long bytesRead, long size) {}
}
