package org.dee4j.configuration;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dee4j.Catalog;
import org.dee4j.model.Model;
import org.dee4j.model.StorageException;
import org.jspecify.annotations.Nullable;

/** One file or configuration: what it last asked for, what of it serves, and why the two differ. */
final class Entry {
  /** Files that are copied one by one wait for each other, which is not worth a word. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  /** A full disk, or a model that another process has, changes with no sign in the catalog. */
  private static final Duration STORAGE_RETRY = Duration.ofSeconds(5);

  final String source;
  final Report report;

  private final Keepers keepers;
  private @Nullable Declaration wanted;
  private @Nullable Declaration serving;

  /** The model that what serves was built on. When that is another, it is built again. */
  private Optional<Model> servingBase = Optional.empty();

  private @Nullable List<?> failedUnder;
  private @Nullable Instant retryAt;
  private @Nullable Instant waitingSince;
  private @Nullable String awaited;

  Entry(String source, Keepers keepers) {
    this.source = source;
    this.keepers = keepers;
    this.report = new Report(source);
  }

  /** Takes the source's new content. If that is at fault, the last good one stays in force. */
  void read(Callable<Declaration> parser) {
    report.forget();
    try {
      wanted = parser.call();
      failedUnder = null;
      waitingSince = null;
    } catch (Exception e) {
      reportFault(e);
    }
  }

  Optional<Declaration> wanted() {
    return Optional.ofNullable(wanted);
  }

  Optional<Declaration> serving() {
    return Optional.ofNullable(serving);
  }

  /** What serves, and what is to. */
  Stream<Declaration> declarations() {
    return Stream.concat(serving().stream(), wanted().stream());
  }

  /**
   * Applies what is due, and returns whether anything was. What a command has closed or swapped
   * since is left so.
   *
   * @param check throws if a new declaration is at odds with the others
   */
  boolean step(Consumer<Declaration> check) {
    if (wanted != null && attempt(wanted, check)) {
      wanted = null;
      return true;
    }
    return serving != null && !baseOf(serving).equals(servingBase) && attemptAgain(serving);
  }

  /** Says what it waits for, if it has done so for long enough. */
  void reportWaiting() {
    if (awaited != null
        && waitingSince != null
        && (keepers.isStarting() || Instant.now().isAfter(waitingSince.plus(PATIENCE)))) {
      report.warn("waits for " + awaited);
    }
  }

  private boolean attemptAgain(Declaration declaration) {
    if (wanted == null) {
      return attempt(declaration, unchanged -> {});
    }
    // The report is about the newer version, so this one is tried once for each model, in silence.
    servingBase = baseOf(declaration);
    try {
      declaration.apply(keepers, report);
      return true;
    } catch (IOException | RuntimeException e) {
      return false;
    }
  }

  private boolean attempt(Declaration declaration, Consumer<Declaration> check) {
    try {
      check.accept(declaration);
    } catch (IllegalArgumentException e) {
      waitingSince = null;
      reportFault(e);
      return false;
    }
    if (circumstances(declaration).equals(failedUnder)
        && (retryAt == null || Instant.now().isBefore(retryAt))) {
      return false;
    }
    Optional<Model> base = baseOf(declaration);
    try {
      declaration.apply(keepers, report);
    } catch (Waiting e) {
      awaited = e.getMessage();
      waitingSince = Objects.requireNonNullElse(waitingSince, Instant.now());
      failedUnder = null;
      return false;
    } catch (IOException | RuntimeException e) {
      waitingSince = null;
      failedUnder = circumstances(declaration);
      retryAt = e instanceof StorageException ? Instant.now().plus(STORAGE_RETRY) : null;
      reportFault(e);
      return false;
    }
    serving = declaration;
    servingBase = base;
    waitingSince = null;
    failedUnder = null;
    report.applied();
    return true;
  }

  private void reportFault(Exception fault) {
    report.warn(
        Report.describe(fault) + (serving == null ? "" : "; the earlier version stays in force"));
  }

  private Optional<Model> baseOf(Declaration declaration) {
    return declaration.base().flatMap(keepers.services::findModel);
  }

  /** All that a failure may have come from. While it stays the same, a new try is pointless. */
  private List<?> circumstances(Declaration declaration) {
    Catalog catalog = keepers.services.catalog();
    return List.of(
        baseOf(declaration),
        declaration.claim().map(catalog::contains),
        declaration.claim().flatMap(keepers.services::findModel).map(Model::backend),
        declaration.input(),
        catalog.analyzers(),
        catalog.indexKinds(),
        catalog.backends());
  }
}
