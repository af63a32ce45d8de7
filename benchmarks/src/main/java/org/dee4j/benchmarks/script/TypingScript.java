package org.dee4j.benchmarks.script;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToLongFunction;
import org.dee4j.benchmarks.work.Dice;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Workload;

/** Search as you type: a query for each keystroke, and its first page of hits. */
public final class TypingScript {
  /** The hits that a user sees. */
  public static final int PAGE = 50;

  /** The label of the median that goes with {@code first-hits}. */
  public static final String MEDIAN = "first-hits-median";

  /** The label of the baseline of {@code search-two-threads}. */
  public static final String ONE_THREAD = "search-one-thread";

  private static final int QUERIES = 200;
  private static final int MOST_WORDS = 3;
  private static final long LEAST_THREAD_NANOS = Duration.ofMillis(300).toNanos();

  private final ToLongFunction<String> firstPage;
  private final List<String> keystrokes;
  private final Meter meter;

  /**
   * {@code firstPage} finds the first {@link #PAGE} rows, in model order, in which each word of a
   * query starts a term. It returns their {@link Rows.View#orderSum}.
   */
  public TypingScript(ToLongFunction<String> firstPage, List<Item> items, Meter meter) {
    this.firstPage = firstPage;
    this.keystrokes = keystrokes(items);
    this.meter = meter;
  }

  /** What the search box holds while the first one to three words of random titles are typed. */
  public static List<String> keystrokes(List<Item> items) {
    Dice dice = new Dice();
    List<String> keystrokes = new ArrayList<>();
    for (int i = 0; i < QUERIES; i++) {
      List<String> words = new Entry(i, items.get(dice.next(items.size()))).words();
      String query = String.join(" ", words.subList(0, Math.min(words.size(), i % MOST_WORDS + 1)));
      for (int end = 1; end <= query.length(); end++) {
        if (query.charAt(end - 1) != ' ') {
          keystrokes.add(query.substring(0, end));
        }
      }
    }
    return keystrokes;
  }

  /** {@code first-hits}: the 99th percentile of the keystrokes. Returns the checksum. */
  public long firstHits() {
    long[] nanos = new long[keystrokes.size()];
    long sum = 0;
    meter.start();
    for (int i = 0; i < nanos.length; i++) {
      long start = System.nanoTime();
      sum += firstPage.applyAsLong(keystrokes.get(i));
      nanos[i] = System.nanoTime() - start;
    }
    Arrays.sort(nanos);
    meter.record(Workload.FIRST_HITS.label(), (double) nanos[nanos.length * 99 / 100]);
    meter.record(MEDIAN, (double) nanos[nanos.length / 2]);
    return sum;
  }

  /** {@code search-two-threads}: the time that passes for each search. Returns the checksum. */
  public long twoThreads() {
    long start = System.nanoTime();
    long sum = typeAll();
    // Long enough that starting a thread does not count.
    long passes = 1 + LEAST_THREAD_NANOS / (System.nanoTime() - start);
    Runnable typist = () -> typeAgain(passes, sum);
    meter.start();
    typist.run();
    meter.stop(ONE_THREAD, passes * keystrokes.size());
    meter.start();
    var second = CompletableFuture.runAsync(typist, task -> new Thread(task, "typist").start());
    typist.run();
    second.join();
    meter.stop(2 * passes * keystrokes.size());
    return sum;
  }

  /** Types every keystroke, untimed, and returns the checksum. */
  public long typeAll() {
    return keystrokes.stream().mapToLong(firstPage).sum();
  }

  private void typeAgain(long passes, long expected) {
    for (long pass = 0; pass < passes; pass++) {
      if (typeAll() != expected) {
        throw new IllegalStateException("the same searches found other rows than before");
      }
    }
  }
}
