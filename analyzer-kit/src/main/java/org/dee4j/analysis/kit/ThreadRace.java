package org.dee4j.analysis.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.dee4j.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/** Has several threads analyze different texts at once, and compares with one thread's answers. */
final class ThreadRace {
  private static final int THREADS = 4;

  /** With few texts, they are gone over again, so that the threads do overlap. */
  private static final int MIN_STEPS = 200;

  /** A yield can cost a whole time slice on a busy machine, so only the first steps make one. */
  private static final int YIELDING_STEPS = 8;

  private final Analyzer analyzer;
  private final List<String> texts;
  private final List<Answers> expected;
  private final Phaser start = new Phaser(THREADS);
  private final AtomicReference<@Nullable Fault> firstFault = new AtomicReference<>();

  private ThreadRace(Analyzer analyzer, List<String> texts) {
    this.analyzer = analyzer;
    this.texts = texts;
    this.expected = texts.stream().map(text -> Answers.of(analyzer, text)).toList();
  }

  static void run(Analyzer analyzer, List<String> texts) {
    ThreadRace race = new ThreadRace(analyzer, texts);
    IntStream.range(0, THREADS)
        .mapToObj(lane -> CompletableFuture.runAsync(() -> race.runLane(lane), ThreadRace::spawn))
        .toList()
        .forEach(CompletableFuture::join);
    Fault fault = race.firstFault.get();
    if (fault != null) {
      throw fault.against("can be called from several threads at once");
    }
  }

  private static void spawn(Runnable lane) {
    Thread thread = new Thread(lane, "analyzer-check");
    thread.setDaemon(true);
    thread.start();
  }

  private void runLane(int lane) {
    start.arriveAndAwaitAdvance();
    int steps = Math.max(MIN_STEPS, texts.size());
    for (int step = 0; step < steps && firstFault.get() == null; step++) {
      int at = (lane * texts.size() / THREADS + step) % texts.size();
      String text = texts.get(at);
      try {
        Answers actual = Answers.of(analyzer, text);
        if (step < YIELDING_STEPS) {
          actual = new Answers(termsWhileYielding(text), actual.keys(), actual.query());
        }
        if (!actual.equals(expected.get(at))) {
          String detail = "beside other threads, " + expected.get(at).contrast(actual);
          firstFault.compareAndSet(null, new Fault(text, detail, null));
        }
      } catch (RuntimeException e) {
        firstFault.compareAndSet(null, Fault.thrown(text, e));
      }
    }
  }

  /** Lets other threads in halfway through a text, even on one core. */
  @SuppressWarnings("ThreadPriorityCheck") // Nothing relies on it; it only makes a race likelier.
  private List<String> termsWhileYielding(String text) {
    List<String> terms = new ArrayList<>();
    analyzer.analyze(
        text,
        term -> {
          Thread.yield();
          terms.add(term.toString());
        });
    return terms;
  }
}
