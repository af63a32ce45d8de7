package org.dee4j.configuration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.options.internal.ShareSyntax;
import org.dee4j.sharing.ShareOptions;

/**
 * A share, with the keys of {@code dee:share} and {@code dee:join}.
 *
 * @param given the keys as they were given, since options cannot be compared
 */
record ShareDeclaration(
    String name, String model, ShareOptions options, Map<String, List<String>> given)
    implements Declaration {
  static ShareDeclaration of(Settings settings) {
    ShareOptions options = ShareSyntax.read(settings.required("swarm"), settings);
    options = settings.adjustIf(options, "join", ShareOptions::asJoiner);
    if (options.isJoiner() && options.isOwner()) {
      throw new IllegalArgumentException("join and owner cannot both be true");
    }
    String name = settings.name();
    return new ShareDeclaration(
        name, settings.text("model").orElse(name), options, settings.given(key -> true));
  }

  /** A joiner makes its model, as {@code dee:join} does. */
  @Override
  public Optional<String> claim() {
    return options.isJoiner() ? Optional.of(model) : Optional.empty();
  }

  @Override
  public Optional<String> base() {
    return options.isJoiner() ? Optional.empty() : Optional.of(model);
  }

  @Override
  public void apply(Keepers keepers, Report report) {
    keepers.shares.apply(this, report);
  }

  @Override
  public void withdraw(Keepers keepers, Report report) {
    keepers.shares.withdraw(name, report);
  }

  /** Without what was given, which may hold secrets. */
  @Override
  public String toString() {
    return "share " + name;
  }
}
