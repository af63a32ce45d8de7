package org.dee4j.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A session's way to a stream. Gogo closes its streams when a command is interrupted, and swallows
 * their failures; this one stays open, and remembers.
 */
final class Sink extends OutputStream {
  private static final byte[] PIPE_COMPLAINT = "gogo: ".getBytes(UTF_8);

  /** What a shell reports for a program that a closed pipe has ended. */
  private static final int STATUS_BROKEN_PIPE = 141;

  private final OutputStream target;
  private final boolean errors;
  private volatile @Nullable IOException failure;

  private Sink(OutputStream target, boolean errors) {
    this.target = target;
    this.errors = errors;
  }

  static Sink forResults(OutputStream target) {
    return new Sink(target, false);
  }

  /** Drops Gogo's own line about a failure inside a pipeline, which is reported as an error. */
  static Sink forErrors(OutputStream target) {
    return new Sink(target, true);
  }

  Optional<IOException> failure() {
    return Optional.ofNullable(failure);
  }

  /** If a write has failed, reports that as a program should, and gives the exit status. */
  OptionalInt statusAfterFailure(Messages messages) {
    Optional<String> cause = failure().map(Messages::describe);
    if (cause.isEmpty()) {
      return OptionalInt.empty();
    }
    if (cause.get().contains("Broken pipe")) {
      return OptionalInt.of(STATUS_BROKEN_PIPE);
    }
    messages.error("cannot write the output: " + cause.get());
    return OptionalInt.of(1);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int prefix = Math.min(length, PIPE_COMPLAINT.length);
    if (errors
        && Arrays.equals(
            bytes, offset, offset + prefix, PIPE_COMPLAINT, 0, PIPE_COMPLAINT.length)) {
      return;
    }
    try {
      target.write(bytes, offset, length);
      target.flush();
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }
}
