package org.dee4j.dbus.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.dee4j.Dee4j;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.sharing.RejectedEdit;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareListener;
import org.dee4j.sharing.ShareOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A dee4j, a swarm name and servers of one test's own, all closed afterwards. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class ShareTestBase {
  protected static final Schema SIMPLE = Schema.of("number:i", "text:s");
  private static final AtomicInteger SWARMS = new AtomicInteger();

  protected final Dee4j dee = Dee4j.open();
  protected final String swarm =
      "org.example.Test" + ProcessHandle.current().pid() + "x" + SWARMS.incrementAndGet();
  protected final List<String> warnings = new CopyOnWriteArrayList<>();
  @TempDir protected Path folder;
  private final Deque<AutoCloseable> started = new ArrayDeque<>();
  private final Logger log = Logger.getLogger("org.dee4j");
  private final Handler recorder =
      new Handler() {
        @Override
        public void publish(LogRecord warning) {
          if (warning.getLevel() == Level.WARNING) {
            warnings.add(warning.getMessage());
          }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  /** Notes what a share tells. */
  protected static final class Heard implements ShareListener {
    public final List<RejectedEdit> rejected = new CopyOnWriteArrayList<>();
    public final List<String> events = new CopyOnWriteArrayList<>();

    public Heard(Share share) {
      share.subscribe(this);
    }

    @Override
    public void rejected(RejectedEdit edit) {
      rejected.add(edit);
    }

    @Override
    public void replaced() {
      events.add("replaced");
    }

    @Override
    public void peerFound(String peer) {
      events.add("found " + peer);
    }

    @Override
    public void peerLost(String peer) {
      events.add("lost " + peer);
    }

    @Override
    public void closed() {
      events.add("closed");
    }
  }

  @BeforeEach
  void recordWarnings() {
    log.setUseParentHandlers(false);
    log.addHandler(recorder);
  }

  @AfterEach
  void endAll() throws Exception {
    // The sockets go first, so that no share waits for a leader that a test has silenced.
    while (!started.isEmpty()) {
      started.pop().close();
    }
    dee.close();
    log.removeHandler(recorder);
    assertThat(warnings)
        .as("what was thrown where only the log hears")
        .noneMatch(it -> it.contains("listener failed") || it.contains("task failed"));
    eventually(
        () ->
            assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(
                    thread ->
                        thread.getName().matches("dee4j-(share|dbus|nats).*|Nats .*|nats.*")));
  }

  protected <T extends AutoCloseable> T keep(T thing) {
    started.push(thing);
    return thing;
  }

  /** Shares a new model of {@link #SIMPLE} with these texts. */
  protected Share share(ShareOptions options, String... texts) {
    Model model = dee.models().create(SIMPLE);
    Stream.of(texts).forEach(text -> model.append(model.size(), text));
    return dee.sharing().share(model, options);
  }

  protected Share join(ShareOptions options) {
    return dee.sharing().join(dee.models().create(), options);
  }

  protected static List<String> texts(Share share) {
    Model model = share.model();
    return model.read(() -> model.stream().map(row -> row.getString(1)).toList());
  }

  protected static List<List<Object>> values(Share share) {
    Model model = share.model();
    return model.read(() -> model.stream().map(Row::values).toList());
  }

  protected static void eventually(ThrowingRunnable assertion) {
    await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(10))
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(assertion);
  }

  protected static void awaitTexts(Share share, String... texts) {
    eventually(() -> assertThat(texts(share)).containsExactly(texts));
  }
}
