package org.dee4j.configuration;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dee4j.sharing.NatsOptions;

/** The keys of a share that say how to reach NATS. No error quotes a value. */
final class NatsKeys {
  private static final List<String> DETAILS =
      List.of("token", "user", "password", "credentials", "ca", "cert", "key", "copies");
  private static final List<String> OTHER_PLACES = List.of("address", "private", "other-users");

  private NatsKeys() {}

  static Optional<NatsOptions> read(Settings settings) {
    Optional<NatsOptions> server = settings.parsed("nats", NatsOptions::of);
    List<String> details = DETAILS.stream().filter(key -> settings.text(key).isPresent()).toList();
    if (server.isEmpty()) {
      details.forEach(key -> settings.requireWith(key, "nats"));
      return server;
    }
    for (String key : OTHER_PLACES) {
      if (settings.text(key).filter(value -> !value.equalsIgnoreCase("false")).isPresent()) {
        throw new IllegalArgumentException(
            "give nats or " + key + ", not both; to share in two places, write two files");
      }
    }
    NatsOptions nats = withTls(withLogin(server.get(), settings), settings);
    return Optional.of(
        settings.adjust(nats, "copies", (o, text) -> o.withCopies(Settings.natural(text))));
  }

  private static NatsOptions withLogin(NatsOptions server, Settings settings) {
    settings.requireWith("user", "password");
    settings.requireWith("password", "user");
    long inUrl = server.token().or(server::user).stream().count();
    if (inUrl + Stream.of("token", "user", "credentials").filter(settings::has).count() > 1) {
      throw new IllegalArgumentException(
          "give one way to log in: token, user and password, credentials, or a secret in the URL");
    }
    Optional<String> password = settings.text("password");
    return settings
        .text("token")
        .map(server::withToken)
        .or(() -> settings.text("user").flatMap(u -> password.map(p -> server.withUser(u, p))))
        .or(() -> settings.path("credentials").map(server::withCredentials))
        .orElse(server);
  }

  private static NatsOptions withTls(NatsOptions server, Settings settings) {
    settings.requireWith("cert", "key");
    settings.requireWith("key", "cert");
    NatsOptions trusting = settings.path("ca").map(server::withAuthority).orElse(server);
    Optional<Path> key = settings.path("key");
    return settings
        .path("cert")
        .flatMap(cert -> key.map(file -> trusting.withCertificate(cert, file)))
        .orElse(trusting);
  }
}
