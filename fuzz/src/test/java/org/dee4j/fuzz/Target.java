package org.dee4j.fuzz;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A parser, with what must hold whatever it is given. For one thread. */
public interface Target extends AutoCloseable {
  /** Valid inputs to start from. */
  List<byte[]> seeds() throws IOException;

  /** Returns whether the parser took all of the input. Whatever this throws is a finding. */
  boolean accepts(byte[] input) throws IOException;

  @Override
  default void close() throws IOException {}

  /** What a parser gives, or nothing if it refuses as documented, and says why. */
  static <T> Optional<T> parsed(Supplier<T> parser) {
    try {
      return Optional.of(parser.get());
    } catch (IllegalArgumentException refusal) {
      // One from the JDK, such as a NumberFormatException, has slipped past the parser's checks.
      boolean isOurs = refusal.getStackTrace()[0].getClassName().startsWith("org.dee4j.");
      if (!isOurs || refusal.getMessage() == null) {
        throw refusal;
      }
      return Optional.empty();
    }
  }

  /** As {@link #parsed}, for a step with no result. */
  static boolean passes(Runnable step) {
    return parsed(
            () -> {
              step.run();
              return step;
            })
        .isPresent();
  }
}
