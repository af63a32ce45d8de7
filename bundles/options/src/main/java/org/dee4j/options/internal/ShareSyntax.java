package org.dee4j.options.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dee4j.sharing.NatsOptions;
import org.dee4j.sharing.ShareOptions;

/** The options that say where and how to share. */
public final class ShareSyntax {
  private static final List<String> NATS_ONLY =
      List.of("token", "user", "password", "credentials", "ca", "cert", "key", "copies");

  private ShareSyntax() {}

  public static ShareOptions read(String swarm, Options given) {
    if (swarm.contains("://")) {
      throw new IllegalArgumentException(
          "a swarm is a name; give a URL with " + given.prefix() + "nats");
    }
    ShareOptions share = ShareOptions.of(swarm);
    share = given.adjustIf(share, "owner", ShareOptions::asOwner);
    share = given.adjustIf(share, "leader-writable", ShareOptions::asLeaderWritable);
    share = given.adjustIf(share, "manual-flush", ShareOptions::withManualFlush);
    share = given.adjustIf(share, "private", ShareOptions::withPrivateSocket);
    share = given.adjustIf(share, "other-users", o -> o.withPrivateSocket().withOtherUsers());
    share = given.adjust(share, "address", ShareOptions::withAddress);
    share = nats(given).map(share::withNats).orElse(share);
    share =
        given.adjust(share, "backlog", (o, text) -> o.withBacklogLimit((long) count(text) << 20));
    return given.adjust(share, "timeout", (o, text) -> o.withTimeout(seconds(text)));
  }

  private static Optional<NatsOptions> nats(Options given) {
    Optional<NatsOptions> server = given.parsed("nats", NatsOptions::of);
    if (server.isEmpty()) {
      NATS_ONLY.forEach(name -> given.requireWith(name, "nats"));
      return server;
    }
    refuseBesideNats(given, "address", given.text("address").isPresent());
    refuseBesideNats(given, "private", given.flag("private"));
    refuseBesideNats(given, "other-users", given.flag("other-users"));
    NatsOptions nats = withTls(withLogin(server.get(), given), given);
    return Optional.of(given.adjust(nats, "copies", (o, text) -> o.withCopies(count(text))));
  }

  private static void refuseBesideNats(Options given, String name, boolean isGiven) {
    if (isGiven) {
      throw new IllegalArgumentException(
          "give %snats or %s%s, not both; a model can have a share in each place"
              .formatted(given.prefix(), given.prefix(), name));
    }
  }

  private static NatsOptions withLogin(NatsOptions server, Options given) {
    given.requireWith("user", "password");
    given.requireWith("password", "user");
    List<String> ways =
        Stream.concat(
                server.token().or(server::user).stream().map(login -> "a secret in the URL"),
                Stream.of("token", "user", "credentials")
                    .filter(name -> given.text(name).isPresent())
                    .map(given.prefix()::concat))
            .toList();
    if (ways.size() > 1) {
      throw new IllegalArgumentException(
          "give one way to log in, not " + String.join(" and ", ways));
    }
    Optional<String> password = given.text("password");
    return given
        .text("token")
        .map(server::withToken)
        .or(() -> given.text("user").flatMap(user -> password.map(p -> server.withUser(user, p))))
        .or(() -> given.path("credentials").map(server::withCredentials))
        .orElse(server);
  }

  private static NatsOptions withTls(NatsOptions server, Options given) {
    given.requireWith("cert", "key");
    given.requireWith("key", "cert");
    NatsOptions trusting = given.path("ca").map(server::withAuthority).orElse(server);
    Optional<Path> key = given.path("key");
    return given
        .path("cert")
        .flatMap(cert -> key.map(file -> trusting.withCertificate(cert, file)))
        .orElse(trusting);
  }

  private static int count(String text) {
    if (!text.matches("0*[1-9][0-9]{0,8}")) {
      throw new IllegalArgumentException("write a whole number above 0, with no unit");
    }
    return Integer.parseInt(text);
  }

  private static Duration seconds(String text) {
    if (!text.matches("[0-9]{1,6}([.][0-9]{1,3})?") || text.matches("[0.]+")) {
      throw new IllegalArgumentException("write seconds from 0.001 to 999999, with no unit");
    }
    return Duration.parse("PT" + text + "S");
  }
}
