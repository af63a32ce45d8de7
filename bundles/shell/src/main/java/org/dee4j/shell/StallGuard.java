package org.dee4j.shell;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.dee4j.Catalog;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.runtime.internal.Background;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.LockWatch;
import org.dee4j.runtime.internal.Stalls;
import org.dee4j.view.View;

/**
 * Keeps the shell able to say what is wrong when a listener, filter or analyzer does not return. A
 * command waits for its model before it begins, and once a second all models and commands are
 * looked at.
 */
final class StallGuard implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(StallGuard.class.getPackageName());
  private static final Set<String> NAMING = Set.of("MODEL", "INDEX", "NAME");

  private record Running(Command command, Notices notices, long since) {}

  private final Catalog catalog;
  private final Map<Thread, Running> running = new ConcurrentHashMap<>();
  private final Set<LockWatch> reported = new HashSet<>();
  private final ScheduledExecutorService ticks =
      Executors.newSingleThreadScheduledExecutor(task -> Background.thread("dee4j stalls", task));

  @SuppressWarnings("FutureReturnValueIgnored") // It ends with the executor.
  StallGuard(Catalog catalog) {
    this.catalog = catalog;
    ticks.scheduleWithFixedDelay(
        () -> Callbacks.run("looking for stalls", this::look), 1, 1, TimeUnit.SECONDS);
  }

  /** Those of a list that are not stalled. A warning names each of the others. */
  static <T> SortedMap<String, T> answering(
      Map<String, T> named, Function<T, Model> modelOf, Notices notices)
      throws InterruptedException {
    SortedMap<String, T> answering = new TreeMap<>();
    for (Map.Entry<String, T> entry : named.entrySet()) {
      watchOf(modelOf.apply(entry.getValue()))
          .awaitTurn(false)
          .ifPresentOrElse(
              stall ->
                  notices.warning("\"" + entry.getKey() + "\" is left out; it has been " + stall),
              () -> answering.put(entry.getKey(), entry.getValue()));
    }
    return answering;
  }

  /** Runs a command, unless what it names is stalled. */
  Output run(Command command, Arguments arguments) throws IOException, InterruptedException {
    List<String> parameters = command.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      if (NAMING.contains(parameters.get(i))) {
        awaitTurn(arguments.get(i), command.writes());
      }
    }
    running.put(
        Thread.currentThread(), new Running(command, arguments.notices(), System.nanoTime()));
    try {
      return command.action().run(arguments);
    } finally {
      running.remove(Thread.currentThread());
    }
  }

  @Override
  public void close() {
    ticks.shutdown();
  }

  private void awaitTurn(String name, boolean toWrite) throws InterruptedException {
    Model model = catalog.models().get(name);
    if (model == null) {
      model = Optional.ofNullable(catalog.indexes().get(name)).map(Index::model).orElse(null);
    }
    Optional<String> stall = model == null ? Optional.empty() : watchOf(model).awaitTurn(toWrite);
    if (stall.isPresent()) {
      throw new IllegalStateException(describe(name, stall.get()));
    }
  }

  private void look() {
    Set<LockWatch> stalled = new HashSet<>();
    catalog
        .models()
        .forEach(
            (name, model) -> {
              LockWatch watch = watchOf(model);
              Optional<String> stall = model instanceof View ? Optional.empty() : watch.stall();
              if (stall.isPresent() && stalled.add(watch) && reported.add(watch)) {
                LOG.log(Level.WARNING, describe(name, stall.get()));
              }
            });
    reported.retainAll(stalled);
    running.forEach(this::warnIfStuck);
  }

  /** A callback may also hang where it keeps no one else waiting. */
  private void warnIfStuck(Thread thread, Running call) {
    Optional<String> warning =
        Stalls.overdue(call.since())
            .flatMap(
                seconds ->
                    Stalls.inCallback(thread)
                        .map(
                            place ->
                                "%s has run for %s s, and is in %s"
                                    .formatted(call.command().qualifiedName(), seconds, place)));
    if (warning.isPresent() && running.remove(thread, call)) {
      // The session's client may have stalled too.
      Background.thread("dee4j warning", () -> call.notices().warning(warning.get())).start();
    }
  }

  private static String describe(String name, String stall) {
    return "\"" + name + "\" has been " + stall;
  }

  private static LockWatch watchOf(Model model) {
    return LiveModel.of(model).table().lock().watch();
  }
}
