package org.dee4j.configuration;

import java.util.List;
import java.util.Optional;
import org.dee4j.options.internal.Values;
import org.dee4j.options.internal.ViewSyntax;
import org.dee4j.view.View;

/** A view, with the keys of {@code dee:view}. */
record ViewDeclaration(String name, String model, ViewSyntax syntax) implements Declaration {

  static ViewDeclaration of(Settings settings) {
    List<String> sort = settings.parsed("sort", Values::parseList).orElse(List.of());
    return new ViewDeclaration(
        settings.name(), settings.required("model"), ViewSyntax.read(settings, sort));
  }

  @Override
  public Optional<String> base() {
    return Optional.of(model);
  }

  @Override
  public void apply(Keepers keepers, Report report) {
    keepers.views.apply(this);
  }

  @Override
  public void withdraw(Keepers keepers, Report report) {
    keepers.close(name, keepers.services.catalog().models().get(name) instanceof View);
  }
}
