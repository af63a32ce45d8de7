package org.dee4j.benchmarks;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.dee4j.benchmarks.work.Measurement;

/**
 * Decides by the clock how many rounds to run, so that a whole run takes a known time.
 *
 * @param effort multiplies every time here; with 0 there is no warm-up, and one round
 */
record Schedule(double effort) {
  private static final double WINDOW_SECONDS = 0.2;
  private static final double WARM_UP_LIMIT_SECONDS = 1.2;

  /** The JIT compiler has settled when it works for less than this part of a window. */
  private static final double SETTLED = 0.15;

  private static final double MEASURING_SECONDS = 0.7;
  private static final int LEAST_ROUNDS = 3;

  /** Slow rounds are not repeated beyond this, even if there are fewer than the least. */
  private static final double PATIENCE_SECONDS = 2;

  /** Does a workload once. */
  interface Round {
    List<Measurement> run() throws IOException, InterruptedException;
  }

  /** Runs rounds until the JIT compiler has settled, or the time is up. */
  void warmUp(Round round) throws IOException, InterruptedException {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    long start = System.nanoTime();
    boolean settled = false;
    while (!settled && isWithin(WARM_UP_LIMIT_SECONDS, start)) {
      long window = System.nanoTime();
      long compiled = compiler.getTotalCompilationTime();
      do {
        round.run();
      } while (isWithin(WINDOW_SECONDS, window));
      double compiling = (compiler.getTotalCompilationTime() - compiled) / 1e3;
      settled = compiling < SETTLED * secondsSince(window);
    }
  }

  /** The medians of as many rounds as there is time for. */
  List<Measurement> measure(Round round) throws IOException, InterruptedException {
    List<Measurement> figures = new ArrayList<>();
    long start = System.nanoTime();
    int rounds = 0;
    do {
      figures.addAll(round.run());
      rounds++;
    } while (isWithin(rounds < LEAST_ROUNDS ? PATIENCE_SECONDS : MEASURING_SECONDS, start));
    return Measurement.medians(figures);
  }

  private boolean isWithin(double seconds, long start) {
    return secondsSince(start) < seconds * effort;
  }

  static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
