package org.dee4j.nats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.nats.client.NKey;
import io.nats.client.support.JwtUtils;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dee4j.sharing.NatsOptions;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.SharingException;
import org.dee4j.testkit.Requirements;
import org.junit.jupiter.api.Test;

class LoginTest extends NatsTestBase {
  private static final String SECRET = "s3cr3t";

  private ShareOptions with(NatsOptions nats) {
    return ShareOptions.of(swarm).withNats(nats);
  }

  private void assertAdmitted(NatsOptions nats) {
    share(with(nats), "a");
    Share joined = join(with(nats));
    assertThat(texts(joined)).containsExactly("a");
    assertThat(joined.status() + " " + joined.options().address() + nats).doesNotContain(SECRET);
  }

  private void assertRefused(NatsOptions nats, String cause) {
    Throwable refusal = catchThrowable(() -> join(with(nats)));
    assertThat(refusal).isInstanceOf(SharingException.class).hasMessageContaining(cause);
    StringWriter trace = new StringWriter();
    refusal.printStackTrace(new PrintWriter(trace));
    assertThat(trace + " " + warnings).doesNotContain(SECRET);
  }

  @Test
  void aToken() throws Exception {
    int port = server("authorization { token: " + SECRET + " }").port();

    assertRefused(NatsOptions.of("127.0.0.1:" + port), "refuses the log-in");
    assertRefused(NatsOptions.of(server().url()).withToken(SECRET + "!"), "refuses the log-in");
    assertAdmitted(NatsOptions.of("nats://" + SECRET + "@127.0.0.1:" + port));
  }

  @Test
  void aTokenWithSignsThatMeanSomethingElsewhere() throws Exception {
    server("authorization { token: '" + SECRET + "\"\\é' }");

    assertAdmitted(NatsOptions.of(server().url()).withToken(SECRET + "\"\\é"));
  }

  @Test
  void aPasswordWithSignsThatMeanSomethingElsewhere() throws Exception {
    int port = server("authorization { user: ann, password: '" + SECRET + "@:,/\"+\\é' }").port();

    assertRefused(NatsOptions.of(server().url()).withUser("ann", SECRET), "refuses the log-in");
    assertAdmitted(NatsOptions.of("nats://ann:" + SECRET + "@:,%2F\"+\\é@127.0.0.1:" + port));
  }

  @Test
  void aCredentialsFile() throws Exception {
    NKey operator = NKey.createOperator(null);
    NKey system = NKey.createAccount(null);
    NKey account = NKey.createAccount(null);
    String limits =
        ", \"limits\": {\"subs\": -1, \"data\": -1, \"payload\": -1, \"conn\": -1,"
            + " \"disk_storage\": -1, \"mem_storage\": -1, \"streams\": -1, \"consumer\": -1}";
    server(
        "operator: %s\nsystem_account: %s\nresolver: MEMORY\nresolver_preload { %2$s: %s, %s: %s }"
            .formatted(
                claim(operator, operator, "operator", ""),
                idOf(system),
                claim(operator, system, "account", ""),
                idOf(account),
                claim(operator, account, "account", limits)));
    NatsOptions nats = NatsOptions.of(server().url());

    assertRefused(nats.withCredentials(folder.resolve("none")), "does not exist");
    assertRefused(
        nats.withCredentials(Files.writeString(folder.resolve("bad"), SECRET)),
        "no credentials file");
    assertRefused(
        nats.withCredentials(credentials(NKey.createAccount(null))), "refuses the log-in");
    assertAdmitted(nats.withCredentials(credentials(account)));
  }

  @Test
  void tlsWithBothSidesChecked() throws Exception {
    Path server = certificate("server", "IP:127.0.0.1");
    Path client = certificate("client", "DNS:client.invalid");
    server(
        "tls { cert_file: '%s', key_file: '%1$s.key', ca_file: '%s', verify: true }"
            .formatted(server, client));
    NatsOptions plain = NatsOptions.of(server().url());

    assertRefused(plain, "use tls://");
    assertRefused(NatsOptions.of(server().url().replace("nats:", "tls:")), "not trusted");
    assertRefused(plain.withAuthority(server), "cannot connect");
    assertRefused(plain.withAuthority(keyOf(server)), "no PEM certificate");
    assertRefused(plain.withAuthority(server).withCertificate(client, client), "PKCS #8");
    assertAdmitted(plain.withAuthority(server).withCertificate(client, keyOf(client)));
  }

  @Test
  void aTrustedCertificateOfAnotherHostIsRefused() throws Exception {
    Path other = certificate("other", "DNS:other.invalid");
    server("tls { cert_file: '%s', key_file: '%1$s.key' }".formatted(other));

    assertRefused(NatsOptions.of(server().url()).withAuthority(other), "127.0.0.1 found");
  }

  @Test
  void aServerWithoutTlsGetsNoSecretFromOneWhoAskedForIt() throws Exception {
    assertRefused(
        NatsOptions.of("tls://" + SECRET + "@127.0.0.1:" + server().port()), "offers no TLS");
  }

  private Path credentials(NKey account) throws Exception {
    NKey user = NKey.createUser(null);
    String jwt = JwtUtils.issueUserJWT(account, idOf(account), idOf(user));
    return Files.writeString(
        Files.createTempFile(folder, "user", ".creds"),
        JwtUtils.NATS_USER_JWT_FORMAT
            .formatted(jwt, new String(user.getSeed()))
            .replace("\n", "\r\n"));
  }

  private static String claim(NKey issuer, NKey subject, String type, String more)
      throws Exception {
    return JwtUtils.issueJWT(
        issuer,
        idOf(subject),
        type,
        null,
        JwtUtils.currentTimeSeconds(),
        idOf(issuer),
        () -> "{\"type\": \"" + type + "\", \"version\": 2" + more + "}");
  }

  private static String idOf(NKey key) throws Exception {
    return new String(key.getPublicKey());
  }

  /** Makes a certificate that is its own authority, with its key beside it. */
  private Path certificate(String name, String host) throws Exception {
    Requirements.require("openssl", "openssl", "version");
    Path file = folder.resolve(name);
    List<String> command =
        new ArrayList<>(
            List.of(
                "openssl req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256".split(" ")));
    command.addAll(
        List.of(
            "-subj",
            "/CN=" + name,
            "-addext",
            "subjectAltName=" + host,
            "-out",
            file.toString(),
            "-keyout",
            keyOf(file).toString()));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    return file;
  }

  private static Path keyOf(Path certificate) {
    return Path.of(certificate + ".key");
  }
}
