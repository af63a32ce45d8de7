package org.dee4j.configuration;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    ShareOptions options = ShareOptions.of(settings.required("swarm"));
    options = settings.adjustIf(options, "join", ShareOptions::asJoiner);
    options = settings.adjustIf(options, "owner", ShareOptions::asOwner);
    options = settings.adjustIf(options, "leader-writable", ShareOptions::asLeaderWritable);
    options = settings.adjustIf(options, "manual-flush", ShareOptions::withManualFlush);
    options = settings.adjustIf(options, "private", ShareOptions::withPrivateSocket);
    options =
        settings.adjustIf(options, "other-users", o -> o.withPrivateSocket().withOtherUsers());
    options = settings.adjust(options, "address", ShareOptions::withAddress);
    options = NatsKeys.read(settings).map(options::withNats).orElse(options);
    options = settings.adjust(options, "backlog", (o, text) -> o.withBacklogLimit(mebibytes(text)));
    options = settings.adjust(options, "timeout", (o, text) -> o.withTimeout(seconds(text)));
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

  private static long mebibytes(String text) {
    return (long) Settings.natural(text) << 20;
  }

  private static Duration seconds(String text) {
    if (!text.matches("[0-9]{1,6}([.][0-9]{1,3})?")) {
      throw new IllegalArgumentException("write a number of seconds, such as 30 or 0.5");
    }
    return Duration.parse("PT" + text + "S");
  }
}
