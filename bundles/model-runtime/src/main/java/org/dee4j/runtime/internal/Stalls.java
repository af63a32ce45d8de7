package org.dee4j.runtime.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** When work counts as stalled, and how to say where a thread is. Needs no lock. */
public final class Stalls {
  /** Long enough for any one step on a model of millions of rows. */
  public static final Duration PATIENCE =
      Duration.ofSeconds(Math.max(1, Integer.getInteger("dee4j.stall.seconds", 10)));

  private static final String OURS = "org.dee4j.";

  /** These use no library, so what they call that is neither ours nor the JDK's is a user's. */
  private static final List<String> CALLERS_OF_USERS =
      List.of(OURS + "runtime.", OURS + "filter.", OURS + "analysis.");

  private static final int FRAMES = 3;

  private Stalls() {}

  /** Where a thread is, if that is in a listener, filter, analyzer or other code of a user's. */
  public static Optional<String> inCallback(Thread thread) {
    return inCallback(thread.getStackTrace());
  }

  static Optional<String> inCallback(StackTraceElement[] stack) {
    List<StackTraceElement> frames = outsideJdk(stack);
    for (int i = 1; i < frames.size(); i++) {
      if (CALLERS_OF_USERS.stream().anyMatch(frames.get(i).getClassName()::startsWith)
          && !frames.get(i - 1).getClassName().startsWith(OURS)) {
        // The callback itself is the one to name, however deep it has gone.
        return Optional.of(
            i <= FRAMES
                ? describe(frames.subList(0, i))
                : describe(frames.subList(0, FRAMES - 1)) + " < ... < " + name(frames.get(i - 1)));
      }
    }
    return Optional.empty();
  }

  /** Whether a thread is under some model's read lock, going by the methods that take one. */
  static boolean isReading(StackTraceElement[] stack) {
    return Stream.of(stack)
        .anyMatch(
            frame ->
                frame.getClassName().startsWith(OURS + "runtime.")
                    && frame.getMethodName().matches("read|reading|query"));
  }

  /** Where a thread is, whatever it does. */
  static String where(StackTraceElement[] stack) {
    return inCallback(stack).orElseGet(() -> describe(outsideJdk(stack)));
  }

  /** The whole seconds since this reading of {@link System#nanoTime}, if they pass the patience. */
  public static Optional<Long> overdue(long since) {
    Duration passed = Duration.ofNanos(System.nanoTime() - since);
    return passed.compareTo(PATIENCE) < 0 ? Optional.empty() : Optional.of(passed.toSeconds());
  }

  private static List<StackTraceElement> outsideJdk(StackTraceElement[] stack) {
    return Stream.of(stack)
        .filter(frame -> !frame.getClassName().matches("(java|jdk|sun)\\..*|.*\\$\\$Lambda.*"))
        .toList();
  }

  private static String describe(List<StackTraceElement> frames) {
    return frames.stream().limit(FRAMES).map(Stalls::name).collect(Collectors.joining(" < "));
  }

  private static String name(StackTraceElement frame) {
    String method = frame.getClassName() + "." + frame.getMethodName();
    return frame.getLineNumber() < 0 ? method : method + ":" + frame.getLineNumber();
  }
}
