package org.dee4j.configuration;

import java.util.List;
import java.util.Optional;
import org.dee4j.options.internal.Values;

/** An index, with the keys of {@code dee:index}. */
record IndexDeclaration(
    String name, String model, List<String> columns, String analyzer, String kind)
    implements Declaration {
  static IndexDeclaration of(Settings settings) {
    return new IndexDeclaration(
        settings.name(),
        settings.required("model"),
        Values.parseList(settings.required("columns")),
        settings.text("analyzer").orElse("folded"),
        settings.text("kind").orElse("tree"));
  }

  @Override
  public Optional<String> base() {
    return Optional.of(model);
  }

  @Override
  public void apply(Keepers keepers, Report report) {
    keepers.indexes.apply(this);
  }

  @Override
  public void withdraw(Keepers keepers, Report report) {
    keepers.close(name, keepers.services.catalog().indexes().containsKey(name));
  }
}
