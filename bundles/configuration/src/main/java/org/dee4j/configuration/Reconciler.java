package org.dee4j.configuration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * Brings the catalog in line with the declarations, a pass at a time. It listens to nothing: each
 * pass looks at what is there, so the order in which things come and go cannot matter. For one
 * thread at a time.
 */
final class Reconciler {
  /** The last declaration that was applied, or tried, under a name. */
  private record Held(Declaration declaration, Report report) {}

  private final Keepers keepers;
  private final Map<String, Entry> entries = new TreeMap<>();
  private final List<Held> held = new ArrayList<>();

  Reconciler(Services services) {
    keepers = new Keepers(services);
  }

  /** A source, which is a file's name or a PID, has new content. */
  void put(String source, Callable<Declaration> parser) {
    entries.computeIfAbsent(source, name -> new Entry(name, keepers)).read(parser);
  }

  void remove(String source) {
    entries.remove(source);
  }

  void pass() {
    withdrawUndeclared();
    boolean progress = true;
    while (progress) {
      progress = false;
      for (Entry entry : entries.values()) {
        progress |= entry.step(declaration -> check(entry, declaration));
      }
      withdrawUndeclared();
    }
    entries.values().forEach(Entry::reportWaiting);
    keepers.started();
  }

  /** What serves stays open, and the next reconciler takes it over. */
  void stop() {
    keepers.shares.abandonAll();
  }

  /** A thing whose file was only renamed is still declared, and so stays as it is. */
  private void withdrawUndeclared() {
    List<Declaration> declared = entries.values().stream().flatMap(Entry::declarations).toList();
    for (Held thing : List.copyOf(held)) {
      if (declared.stream().noneMatch(thing.declaration()::isSameThing)) {
        held.remove(thing);
        try {
          thing.declaration().withdraw(keepers, thing.report());
        } catch (RuntimeException e) {
          thing.report().warn("what it declared stays open: " + Report.describe(e));
        }
      }
    }
    for (Entry entry : entries.values()) {
      // A share that is still connecting has something to close too.
      Stream.concat(
              entry.serving().stream(),
              entry.wanted().stream().filter(ShareDeclaration.class::isInstance))
          .filter(
              declaration ->
                  held.stream().map(Held::declaration).noneMatch(declaration::isSameThing))
          .forEach(declaration -> held.add(new Held(declaration, entry.report)));
    }
  }

  private void check(Entry entry, Declaration declaration) {
    boolean holds = entry.serving().filter(own -> clash(own, declaration)).isPresent();
    for (Entry other : entries.values()) {
      boolean goesFirst = !holds && other.source.compareTo(entry.source) < 0;
      Stream<Declaration> rivals = goesFirst ? other.declarations() : other.serving().stream();
      if (other != entry && rivals.anyMatch(rival -> clash(rival, declaration))) {
        throw new IllegalArgumentException(
            "the name \"%s\" is already declared by %s"
                .formatted(declaration.claim().orElse(declaration.name()), other.source));
      }
    }
    checkForCycle(declaration);
  }

  private static boolean clash(Declaration one, Declaration other) {
    return one.isSameThing(other) || (one.claim().isPresent() && one.claim().equals(other.claim()));
  }

  private void checkForCycle(Declaration declaration) {
    List<String> chain = new ArrayList<>();
    Optional<String> next = declaration.claim();
    while (next.isPresent() && !chain.contains(next.get())) {
      chain.add(next.get());
      next = chain.size() == 1 ? declaration.base() : baseOf(next.get());
    }
    if (next.isPresent() && next.equals(declaration.claim())) {
      throw new IllegalArgumentException(
          "model: " + String.join(" on ", chain) + " on " + next.get() + " is a cycle");
    }
  }

  private Optional<String> baseOf(String name) {
    return entries.values().stream()
        .flatMap(entry -> entry.wanted().or(entry::serving).stream())
        .filter(declaration -> declaration.claim().filter(name::equals).isPresent())
        .findFirst()
        .flatMap(Declaration::base);
  }
}
