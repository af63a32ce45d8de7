package org.dee4j.sharing;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A NATS server or cluster with JetStream, and how to get in. Immutable: each {@code with} gives
 * new options. Neither {@link #toString} nor any error shows a secret.
 */
public final class NatsOptions {
  private static final int MAX_COPIES = 5;

  /** Of a user or a token, of which the last one given counts. */
  private record Login(@Nullable String user, @Nullable String secret, @Nullable Path file) {}

  private record Tls(@Nullable Path authority, @Nullable Path certificate, @Nullable Path key) {}

  private final List<String> servers;
  private final Login login;
  private final Tls tls;
  private final int copies;

  private NatsOptions(List<String> servers, Login login, Tls tls, int copies) {
    this.servers = servers;
    this.login = login;
    this.tls = tls;
    this.copies = copies;
  }

  /**
   * Options for a URL such as {@code nats://host:4222}, or for several of one cluster with commas
   * between. The scheme {@code tls://} asks for TLS; {@code nats://} and the port may be left out.
   * A URL may hold a {@code token@} or a {@code user:password@}, percent-encoded.
   *
   * @throws IllegalArgumentException if it is no such URL
   */
  public static NatsOptions of(String urls) {
    List<NatsUrl> parsed = NatsUrl.parseAll(urls);
    Login login =
        parsed.stream()
            .filter(url -> url.secret() != null)
            .map(url -> new Login(url.user(), url.secret(), null))
            .findFirst()
            .orElse(new Login(null, null, null));
    return new NatsOptions(
        parsed.stream().map(NatsUrl::server).toList(), login, new Tls(null, null, null), 0);
  }

  /** Logs in with a token, in place of any other way. */
  public NatsOptions withToken(String token) {
    return with(new Login(null, requireNonNull(token, "token"), null));
  }

  /** Logs in with a password, in place of any other way. */
  public NatsOptions withUser(String user, String password) {
    return with(
        new Login(requireNonNull(user, "user"), requireNonNull(password, "password"), null));
  }

  /**
   * Logs in with a {@code .creds} file, in place of any other way. It is read at each connection.
   */
  public NatsOptions withCredentials(Path file) {
    return with(new Login(null, null, requireNonNull(file, "file")));
  }

  /** Uses TLS, and trusts the certificates of this PEM file in place of the JVM's. */
  public NatsOptions withAuthority(Path file) {
    return with(new Tls(requireNonNull(file, "file"), tls.certificate(), tls.key()));
  }

  /** Uses TLS, and shows the server this certificate. Both files are PEM; the key is PKCS #8. */
  public NatsOptions withCertificate(Path certificate, Path key) {
    return with(
        new Tls(
            tls.authority(),
            requireNonNull(certificate, "certificate"),
            requireNonNull(key, "key")));
  }

  /**
   * On how many servers, from 1 to 5, a swarm is stored if this peer is its first. The default is 3
   * in a cluster.
   */
  public NatsOptions withCopies(int copies) {
    if (copies < 1 || copies > MAX_COPIES) {
      throw new IllegalArgumentException("JetStream keeps from 1 to 5 copies, not " + copies);
    }
    return new NatsOptions(servers, login, tls, copies);
  }

  /** The URLs, each with its scheme and port and without secrets. */
  public List<String> servers() {
    return servers;
  }

  public Optional<String> token() {
    return Optional.ofNullable(login.user() == null ? login.secret() : null);
  }

  public Optional<String> user() {
    return Optional.ofNullable(login.user());
  }

  public Optional<String> password() {
    return Optional.ofNullable(login.user() == null ? null : login.secret());
  }

  public Optional<Path> credentials() {
    return Optional.ofNullable(login.file());
  }

  public Optional<Path> authority() {
    return Optional.ofNullable(tls.authority());
  }

  public Optional<Path> certificate() {
    return Optional.ofNullable(tls.certificate());
  }

  public Optional<Path> key() {
    return Optional.ofNullable(tls.key());
  }

  public OptionalInt copies() {
    return copies == 0 ? OptionalInt.empty() : OptionalInt.of(copies);
  }

  /** The {@link #servers}, with commas between. */
  @Override
  public String toString() {
    return String.join(",", servers);
  }

  private NatsOptions with(Login replacement) {
    return new NatsOptions(servers, replacement, tls, copies);
  }

  private NatsOptions with(Tls replacement) {
    return new NatsOptions(servers, login, replacement, copies);
  }
}
