package org.dee4j.configuration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dee4j.Catalog;
import org.dee4j.files.ModelFiles;
import org.dee4j.model.Model;
import org.dee4j.model.Models;
import org.dee4j.model.Row;
import org.dee4j.view.View;
import org.jspecify.annotations.Nullable;

/** Opens declared models. It gives up rows only where their file can give them again. */
final class ModelKeeper {
  /** A file that was written this lately may still be growing. */
  private static final Duration QUIET = Duration.ofMillis(500);

  /** A model as it was when a declaration had filled it. */
  private record Filled(Model model, long seqnum, ModelDeclaration from) {}

  private final Keepers keepers;
  private final Services services;
  private final Catalog catalog;
  private final Map<String, Filled> filled = new HashMap<>();

  ModelKeeper(Keepers keepers) {
    this.keepers = keepers;
    this.services = keepers.services;
    this.catalog = services.catalog();
  }

  void apply(ModelDeclaration wanted, Report report) throws IOException {
    String name = wanted.name();
    wanted.backend().ifPresent(this::awaitBackend);
    if (!catalog.contains(name)) {
      create(wanted, fill(wanted, report), null);
      return;
    }
    Model present = services.isOpen(name) ? catalog.models().get(name) : catalog.open(name);
    if (present == null || present instanceof View || !(keepers.owns(name) || isStored(present))) {
      throw Services.taken(name);
    }
    if (isStored(present) && wanted.backend().filter(services.isVolatile()).isPresent()) {
      throw new IllegalArgumentException(
          "backend: leaving \"%s\" would delete the stored rows; if that is meant, run dee:swap %s --backend %s"
              .formatted(present.backend(), name, wanted.backend().get()));
    }
    Model serving = updateContent(wanted, present, report);
    wanted.backend().filter(to -> !to.equals(serving.backend())).ifPresent(serving::swapBackend);
    keepers.own(name);
  }

  void withdraw(String name, Report report) {
    Model present = catalog.models().get(name);
    if (present != null && !(present instanceof View) && keepers.owns(name)) {
      if (isStored(present)) {
        present.flush();
      } else if (!isExpendable(name, present)) {
        report.warn(
            "\"%s\" is no longer declared, but stays open, as it has rows that are nowhere else; dee:close %s ends it"
                .formatted(name, name));
        return;
      }
      keepers.close(name, true);
    }
    filled.remove(name);
  }

  /** Follows a change of the schema, the file or how it is read. Returns the model that serves. */
  private Model updateContent(ModelDeclaration wanted, Model present, Report report)
      throws IOException {
    String name = wanted.name();
    Filled before = filled.get(name);
    boolean changed =
        before != null
            && before.model() == present
            && !before.from().content().equals(wanted.content());
    boolean fits = present.hasSchema() && wanted.admits(present.schema());
    if (fits && (!changed || wanted.file().isEmpty())) {
      return present;
    }
    if (!isStored(present) && isExpendable(name, present)) {
      return refill(wanted, present, report);
    }
    if (fits && isStored(present)) {
      report.warn("\"" + name + "\" is durable, so it keeps its rows and is not filled again");
      filled.remove(name);
      return present;
    }
    throw wouldLoseRows(name, present);
  }

  private Model refill(ModelDeclaration wanted, Model present, Report report) throws IOException {
    String name = wanted.name();
    Model fresh = fill(wanted, report);
    if (!present.hasSchema() || !fresh.schema().equals(present.schema())) {
      if (!isExpendable(name, present)) {
        fresh.close();
        throw wouldLoseRows(name, present);
      }
      return create(wanted, fresh, present);
    }
    try (fresh) {
      List<List<Object>> rows = fresh.stream().map(Row::values).toList();
      present.changeset(
          () -> {
            if (!isExpendable(name, present)) {
              throw wouldLoseRows(name, present);
            }
            present.transact(
                edit -> {
                  edit.clear();
                  edit.appendAll(rows);
                });
            filled.put(name, new Filled(present, present.seqnum(), wanted));
          });
    }
    return present;
  }

  /** The rows are all in before a durable back end sees them, so no crash leaves a part. */
  private Model create(ModelDeclaration wanted, Model fresh, @Nullable Model before) {
    Filled state = new Filled(fresh, fresh.seqnum(), wanted);
    keepers.publish(wanted.name(), fresh, before);
    filled.put(wanted.name(), state);
    try {
      wanted.backend().filter(to -> !to.equals(fresh.backend())).ifPresent(fresh::swapBackend);
    } catch (RuntimeException e) {
      // Left open, it would take writes that their writers believe to be durable.
      if (fresh.seqnum() == state.seqnum()) {
        fresh.close();
      }
      throw e;
    }
    return fresh;
  }

  private Model fill(ModelDeclaration wanted, Report report) throws IOException {
    awaitBackend(Models.MEMORY);
    if (wanted.file().isEmpty()) {
      return services.models().create(wanted.schema().orElseThrow());
    }
    Path file = wanted.file().get();
    FileStamp stamp = FileStamp.of(file).orElseThrow(() -> new Waiting("the file " + file));
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException("file: " + file + " is not a plain file");
    }
    Duration age = Duration.between(stamp.modified().toInstant(), Instant.now()).abs();
    if (!keepers.isStarting() && age.compareTo(QUIET) < 0) {
      throw new Waiting("the file " + file + " to stop changing");
    }
    return ModelFiles.load(services.models(), file, wanted.options().withListener(report::warn));
  }

  /** Whether the model holds nothing but what its file does. */
  private boolean isExpendable(String name, Model model) {
    Filled state = filled.get(name);
    return model.isEmpty()
        || (state != null
            && state.model() == model
            && state.seqnum() == model.seqnum()
            && state.from().input().isPresent());
  }

  /** A back end that has stopped may be a durable one. */
  private boolean isStored(Model model) {
    return !model.backend().equals(Models.MEMORY) && !services.isVolatile().test(model.backend());
  }

  private void awaitBackend(String backend) {
    Services.awaitPlugin("back end", backend, catalog.backends());
  }

  private IllegalArgumentException wouldLoseRows(String name, Model present) {
    return new IllegalArgumentException(
        "the change would lose the rows of \"%s\" (%s); save them with dee:save, and then run %s %s"
            .formatted(name, present.schema(), isStored(present) ? "dee:drop" : "dee:close", name));
  }
}
