package org.dee4j.configuration;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dee4j.files.LoadOptions;
import org.dee4j.model.Schema;
import org.dee4j.options.internal.LoadSyntax;
import org.dee4j.options.internal.Values;

/**
 * A model, with the keys of {@code dee:create} and {@code dee:load}.
 *
 * @param schema all columns or, with a file, those whose type is not to be inferred
 * @param content the keys that decide the columns and first rows, as they were given
 */
record ModelDeclaration(
    String name,
    Optional<Schema> schema,
    Optional<String> backend,
    Optional<Path> file,
    LoadOptions options,
    Map<String, List<String>> content)
    implements Declaration {
  private static final Set<String> WITHOUT_FILE = Set.of("name", "schema", "backend");

  static ModelDeclaration of(Settings settings) {
    Optional<Schema> schema = settings.parsed("schema", Values::parseSchema);
    ModelDeclaration model =
        new ModelDeclaration(
            settings.name(),
            schema,
            settings.text("backend"),
            settings.path("file"),
            LoadSyntax.read(settings),
            settings.given(key -> !key.equals("name") && !key.equals("backend")));
    settings.finish();
    if (model.file.isEmpty()) {
      for (String key : settings.given(given -> !WITHOUT_FILE.contains(given)).keySet()) {
        throw new IllegalArgumentException(key + " says how to read a file; add the key \"file\"");
      }
      if (schema.isEmpty()) {
        throw new IllegalArgumentException("a model needs the key \"schema\", \"file\" or both");
      }
    }
    return model;
  }

  /** Whether a model with these columns is what was asked for. */
  boolean admits(Schema actual) {
    if (schema.isEmpty()) {
      return true;
    }
    Schema given = schema.get();
    if (!given.hasNames()) {
      return given.types().equals(actual.types());
    }
    if (file.isEmpty()) {
      return given.columns().equals(actual.columns());
    }
    return given.columns().stream()
        .allMatch(
            column ->
                actual
                    .findColumn(column.name())
                    .filter(found -> found.type().equals(column.type()))
                    .isPresent());
  }

  @Override
  public Optional<String> base() {
    return Optional.empty();
  }

  @Override
  public Optional<FileStamp> input() {
    return file.flatMap(FileStamp::of);
  }

  @Override
  public void apply(Keepers keepers, Report report) throws IOException {
    keepers.models.apply(this, report);
  }

  @Override
  public void withdraw(Keepers keepers, Report report) {
    keepers.models.withdraw(name, report);
  }
}
