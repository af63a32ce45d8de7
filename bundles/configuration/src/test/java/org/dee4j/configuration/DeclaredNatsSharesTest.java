package org.dee4j.configuration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dee4j.model.Model;
import org.dee4j.sharing.NatsOptions;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.testkit.NatsServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclaredNatsSharesTest extends SiteTestBase {
  private static final String SWARM = "swarm = org.example.Apps";

  private NatsServer server;

  /** Starts the server, or starts it again on the same port and store. */
  private void serve(String password) throws IOException {
    String settings = "authorization { user: ann, password: " + password + " }";
    if (server == null) {
      server = new NatsServer(home, settings);
    } else {
      server.restart(settings);
    }
  }

  @AfterEach
  void endServer() {
    if (server != null) {
      server.close();
    }
  }

  private void declare(String name, String password, String more) throws IOException {
    String login = "user = ann\npassword = " + password;
    site.write("share-" + name, SWARM, "nats = 127.0.0.1:" + server.port(), login, more);
  }

  private void shareApps(String more) throws IOException {
    serve("hunter2");
    site.write("model-apps", "file = apps.csv");
    declare("apps", "hunter2", more);
    assertQuiet();
  }

  private List<Share> shares(String model) {
    return site.dee.sharing().sharesOf(site.catalog.model(model));
  }

  private void awaitLogin(String model, String password) {
    passUntil(
        () ->
            shares(model).stream()
                .filter(share -> share.status().isSynchronized())
                .flatMap(share -> share.options().nats().flatMap(NatsOptions::password).stream())
                .anyMatch(password::equals));
  }

  private void awaitWarning(String part) {
    List<String> warnings = new ArrayList<>();
    passUntil(() -> warnings.addAll(site.settle()) && warnings.toString().contains(part));
    assertThat(warnings).noneMatch(line -> line.contains("hunter"));
  }

  @Test
  void aReplicaReturnsAfterARestartWithNoOtherPeer() throws IOException {
    shareApps("");
    site.delete("share-apps").delete("model-apps");
    declare("copy", "hunter2", "join = true");
    restart();
    assertQuiet();
    assertThat(site.names("copy")).containsExactly("Café", "Atlas", "007");
  }

  @Test
  void aWrongPasswordIsReportedWhileTheOldShareServes() throws IOException {
    shareApps("owner = true");
    List<Share> before = shares("apps");
    declare("apps", "hunter3", "owner = true");
    awaitWarning("refuses the log-in");
    assertThat(shares("apps")).hasSize(1).isEqualTo(before);
  }

  @Test
  void anEditedPasswordTakesOverWhenTheServerWantsIt() throws IOException {
    shareApps("");
    declare("copy", "hunter2", "join = true");
    passUntil(() -> site.catalog.contains("copy"));
    declare("apps", "hunter3", "");
    declare("copy", "hunter3", "join = true");
    site.settle();
    serve("hunter3");
    awaitLogin("apps", "hunter3");
    awaitLogin("copy", "hunter3");
    site.catalog.model("apps").append("Notes", 4.0, "office");
    passUntil(() -> site.names("copy").contains("Notes"));
  }

  @Test
  void aModelThatTheSwarmWouldRefuseKeepsItsShareAndItsEdits() throws IOException {
    shareApps("");
    List<Share> before = shares("apps");
    serve("hunter3");
    passUntil(() -> !before.get(0).status().isSynchronized());
    site.catalog.model("apps").append("Notes", 4.0, "office");
    declare("apps", "hunter3", "");
    awaitWarning("owner = true");
    assertThat(shares("apps")).isEqualTo(before);
    declare("apps", "hunter3", "owner = true");
    declare("copy", "hunter3", "join = true");
    passUntil(() -> site.catalog.contains("copy") && site.names("copy").contains("Notes"));
  }

  @Test
  void anOwnerMovesToAnotherAddressOfItsServer() throws IOException {
    shareApps("owner = true");
    String url = "nats://localhost:" + server.port();
    site.write(
        "share-apps", SWARM, "owner = true", "nats = " + url.replace("//", "//ann:hunter2@"));
    passUntil(() -> shares("apps").stream().anyMatch(s -> s.options().address().get().equals(url)));
    assertThat(shares("apps")).hasSize(1);
  }

  @Test
  void twoFilesMakeABridgeThatOutlastsRestartsAndEdits() throws IOException {
    shareApps("");
    String socket = "unix:path=" + home.resolve("socket");
    declare("copy", "hunter2", "join = true");
    site.write("share-bus", SWARM, "model = copy", "private = true", "address = " + socket);
    restart();
    assertQuiet();
    List<Share> before = shares("copy");
    site.restartBundle();
    assertQuiet();
    assertThat(shares("copy")).hasSize(2).isEqualTo(before);

    declare("copy", "hunter2", "join = true\nbacklog = 1");
    passUntil(
        () -> shares("copy").size() == 2 && shares("copy").stream().noneMatch(before::contains));
    Model local = site.dee.models().create();
    ShareOptions there = ShareOptions.of("org.example.Apps").withPrivateSocket();
    site.dee.sharing().start(local, there.withAddress(socket).asJoiner());
    passUntil(() -> local.size() == 3);
    local.append("Notes", 4.0, "office");
    passUntil(() -> site.names("apps").contains("Notes"));

    site.restartBundle();
    assertQuiet();
    site.delete("share-bus").settle();
    assertThat(shares("copy")).singleElement().matches(s -> s.options().nats().isPresent());
  }

  @Test
  void filesAreRelativeToTheFolder() {
    Map<String, String> keys =
        Map.of(
            "swarm", "a.B",
            "nats", "tls://127.0.0.1",
            "credentials", "a.creds",
            "ca", "ca.pem",
            "cert", "a.pem",
            "key", "a.key",
            "copies", "2",
            "backlog", "3");
    ShareOptions options = ShareDeclaration.of(new Settings(keys, "apps", site.etc)).options();
    NatsOptions nats = options.nats().orElseThrow();
    assertThat(nats.credentials()).contains(site.etc.resolve("a.creds"));
    assertThat(nats.authority()).contains(site.etc.resolve("ca.pem"));
    assertThat(nats.certificate()).contains(site.etc.resolve("a.pem"));
    assertThat(nats.key()).contains(site.etc.resolve("a.key"));
    assertThat(nats.copies()).hasValue(2);
    assertThat(options.backlogLimit()).isEqualTo(3 << 20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "token = hunter2 | \"nats\" is missing",
        "nast = 127.0.0.1; token = hunter2 | \"nast\" is unknown",
        "nats = 127.0.0.1; password = hunter2 | \"user\" is missing",
        "nats = 127.0.0.1; user = ann; pasword = hunter2 | \"pasword\" is unknown",
        "nats = 127.0.0.1; cert = a.pem | \"key\" is missing",
        "nats = hunter2@127.0.0.1; token = hunter2 | one way to log in",
        "nats = nats://ann:hunter2/x@127.0.0.1 | %2F",
        "nats = 127.0.0.1; private = true | not both",
        "nats = 127.0.0.1; copies = hunter2 | copies: write a whole number",
        "nats = 127.0.0.1; backlog = 0 | backlog: write a whole number"
      })
  void aBadKeyIsNamedAndNoSecretIsShown(String lines, String complaint) throws IOException {
    site.write("share-apps", SWARM, lines.replace(';', '\n'));
    assertThat(site.settle())
        .singleElement()
        .asString()
        .contains("share-apps.cfg", complaint)
        .doesNotContain("hunter2");
  }
}
