package org.dee4j.shell;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.dee4j.sharing.NatsOptions;
import org.dee4j.sharing.ShareOptions;

/** The options of {@code dee:share} and {@code dee:join}. */
final class ShareFlags {
  private static final List<String> NATS_ONLY =
      List.of("--credentials", "--ca", "--cert", "--key", "--copies");

  private ShareFlags() {}

  /** Adds those that both commands have. */
  static Command addTo(Command command) {
    return command
        .option("--private", "use a private socket, which needs no bus")
        .option("--address ADDRESS", "of the bus or socket: unix:path=FILE or unix:abstract=NAME")
        .option("--other-users", "a private socket that is open to other users")
        .option("--nats URL", "use NATS: nats://[TOKEN@|USER:PASSWORD@]HOST[:PORT], or tls://...")
        .option("--credentials FILE", "log in to NATS with a .creds file")
        .option("--ca FILE", "use TLS, and trust the certificates of this PEM file")
        .option("--cert FILE", "use TLS, and show the server this PEM certificate")
        .option("--key FILE", "the certificate's PEM key")
        .option("--copies N", "on how many NATS servers a new swarm is stored; 3 in a cluster")
        .option("--manual-flush", "keep edits back until dee:flush")
        .option("--timeout SECONDS", "how long this and each dee:flush may wait; 30 by default")
        .option("--backlog MIB", "how much may wait while the swarm is away; 256 by default");
  }

  static ShareOptions read(Arguments arguments) {
    require(!arguments.get(1).contains("://"), "SWARM is a name; give a URL with --nats");
    ShareOptions options = ShareOptions.of(arguments.get(1));
    options = arguments.has("--leader-writable") ? options.asLeaderWritable() : options;
    options = arguments.has("--owner") ? options.asOwner() : options;
    options = arguments.has("--private") ? options.withPrivateSocket() : options;
    options =
        arguments.has("--other-users") ? options.withPrivateSocket().withOtherUsers() : options;
    options = arguments.has("--manual-flush") ? options.withManualFlush() : options;
    options = arguments.option("--address").map(options::withAddress).orElse(options);
    options = nats(arguments).map(options::withNats).orElse(options);
    options =
        arguments
            .option("--backlog")
            .map(mebibytes -> (long) Arguments.natural("--backlog", mebibytes) << 20)
            .map(options::withBacklogLimit)
            .orElse(options);
    return arguments
        .option("--timeout")
        .map(ShareFlags::timeout)
        .map(options::withTimeout)
        .orElse(options);
  }

  private static Optional<NatsOptions> nats(Arguments arguments) {
    Optional<String> url = arguments.option("--nats");
    if (url.isEmpty()) {
      for (String option : NATS_ONLY) {
        require(!arguments.has(option), option + " goes with --nats");
      }
      return Optional.empty();
    }
    require(!arguments.has("--address"), "give --nats or --address, not both");
    require(arguments.has("--cert") == arguments.has("--key"), "--cert and --key go together");
    NatsOptions nats = NatsOptions.of(url.get());
    nats = arguments.fileOption("--credentials").map(nats::withCredentials).orElse(nats);
    nats = arguments.fileOption("--ca").map(nats::withAuthority).orElse(nats);
    if (arguments.has("--cert")) {
      nats =
          nats.withCertificate(
              arguments.fileOption("--cert").orElseThrow(),
              arguments.fileOption("--key").orElseThrow());
    }
    return Optional.of(
        arguments
            .option("--copies")
            .map(copies -> Arguments.natural("--copies", copies))
            .map(nats::withCopies)
            .orElse(nats));
  }

  private static Duration timeout(String seconds) {
    require(
        seconds.matches("[0-9]{1,6}([.][0-9]{1,3})?") && new BigDecimal(seconds).signum() > 0,
        "--timeout takes seconds from 0.001 to 999999, not \"" + seconds + "\"");
    return Duration.ofMillis(new BigDecimal(seconds).movePointRight(3).longValueExact());
  }

  private static void require(boolean condition, String error) {
    if (!condition) {
      throw new IllegalArgumentException(error);
    }
  }
}
