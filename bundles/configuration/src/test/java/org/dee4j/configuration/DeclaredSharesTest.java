package org.dee4j.configuration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dee4j.sharing.Share;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeclaredSharesTest extends SiteTestBase {
  private String address(String socket) {
    return "unix:path=" + home.resolve(socket);
  }

  private void declare(String name, String socket, String... more) throws IOException {
    String keys = "swarm = org.example.Apps\nprivate = true\naddress = " + address(socket);
    site.write("share-" + name, keys, String.join("\n", more));
  }

  private List<Share> shares() {
    return site.dee.sharing().sharesOf(site.catalog.model("apps"));
  }

  @Test
  void aReplicaHasItsRowsAfterTheFirstPass() throws IOException {
    site.write("model-apps", "file = apps.csv");
    declare("apps", "a");
    declare("copy", "a", "join = true");
    site.pass();
    assertThat(site.names("copy")).hasSize(3);
    site.delete("share-copy").delete("share-apps");
    site.settle();
    assertThat(shares()).isEmpty();
    assertThat(site.names("apps")).hasSize(3);
  }

  @Test
  void aReplicaIsNamedOnlyOnceItsSwarmIsThere() throws IOException {
    declare("copy", "a", "join = true");
    site.write("index-names", "model = copy", "columns = name");
    assertThat(site.settle())
        .anyMatch(line -> line.contains("waits for the swarm org.example.Apps"));
    assertThat(site.catalog.contains("copy")).isFalse();
    site.write("model-apps", "file = apps.csv");
    declare("apps", "a");
    passUntil(() -> site.catalog.contains("names"));
    assertThat(site.catalog.index("names").search("cafe").size()).isOne();
    site.delete("share-copy").settle();
    assertThat(site.catalog.contains("copy")).isFalse();
  }

  @Test
  void anEditMovesAShareOrChangesItsOptions() throws IOException {
    site.write("model-apps", "file = apps.csv");
    declare("apps", "a");
    assertQuiet();
    declare("apps", "b");
    passUntil(
        () ->
            shares().size() == 1
                && shares().get(0).options().address().equals(Optional.of(address("b"))));
    declare("apps", "b", "leader-writable = true", "timeout = 2.5");
    passUntil(() -> shares().size() == 1 && shares().get(0).status().isLeaderWritable());
    assertThat(shares().get(0).options().timeout()).hasMillis(2500);
  }

  @Test
  void aShareOutlastsARestartOfTheBundle() throws IOException {
    site.write("model-apps", "file = apps.csv");
    declare("apps", "a");
    assertQuiet();
    List<Share> before = shares();
    site.restartBundle();
    assertQuiet();
    assertThat(shares()).hasSize(1).isEqualTo(before);
  }

  @Test
  void aRefusedModelKeepsItsRows() throws IOException {
    site.write("model-apps", "file = apps.csv").write("model-rival", "file = apps.csv");
    declare("apps", "a");
    declare("rival", "a");
    List<String> warnings = new ArrayList<>();
    passUntil(
        () -> {
          warnings.addAll(site.settle());
          return warnings.stream()
              .anyMatch(line -> line.matches(".*share-rival.cfg: (?!waits).*rows.*"));
        });
    assertThat(site.names("rival")).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "address = unix://user:hunter2@nothing",
        "pasword = hunter2",
        "timeout = hunter2",
        "owner = hunter2",
        "hunter2",
        "aGhunter2Vu=="
      })
  void aBadEditLeavesTheShareAndShowsNoSecret(String line) throws IOException {
    site.write("model-apps", "file = apps.csv");
    declare("apps", "a");
    assertQuiet();
    List<Share> before = shares();
    site.write("share-apps", "swarm = org.example.Apps", "private = true", line);
    assertThat(site.settle())
        .singleElement()
        .asString()
        .contains("share-apps.cfg")
        .doesNotContain("hunter2");
    assertThat(shares()).hasSize(1).isEqualTo(before);
  }
}
