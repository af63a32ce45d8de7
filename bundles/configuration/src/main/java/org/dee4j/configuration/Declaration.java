package org.dee4j.configuration;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** What one file or configuration asks for, checked as far as it can be without its model. */
sealed interface Declaration
    permits ModelDeclaration, ViewDeclaration, IndexDeclaration, ShareDeclaration {
  String name();

  /** The name that it takes in the catalog. */
  default Optional<String> claim() {
    return Optional.of(name());
  }

  /** The model or view that it is built on. */
  Optional<String> base();

  /** Whatever outside the catalog may have made it fail. When that changes, it is tried again. */
  default Optional<FileStamp> input() {
    return Optional.empty();
  }

  /**
   * Opens the thing, or brings the open one in line. If it throws, what served goes on serving.
   *
   * @throws Waiting if something that it needs is not there yet
   */
  void apply(Keepers keepers, Report report) throws IOException;

  /** Closes what was opened under its name, unless that would lose rows. */
  void withdraw(Keepers keepers, Report report);

  /** Whether the two are versions of one thing. */
  default boolean isSameThing(Declaration other) {
    return getClass() == other.getClass() && name().equals(other.name());
  }

  static Declaration parse(Pid pid, Map<String, ?> values, Path folder) {
    Settings settings = new Settings(values, pid.instance(), folder);
    Declaration declaration =
        switch (pid.base().substring(Pid.PREFIX.length())) {
          case "model" -> ModelDeclaration.of(settings);
          case "view" -> ViewDeclaration.of(settings);
          case "index" -> IndexDeclaration.of(settings);
          case "share" -> ShareDeclaration.of(settings);
          default ->
              throw new IllegalArgumentException(
                  "its name must start with org.dee4j.model-, org.dee4j.view-, org.dee4j.index- or org.dee4j.share-");
        };
    settings.finish();
    return declaration;
  }
}
