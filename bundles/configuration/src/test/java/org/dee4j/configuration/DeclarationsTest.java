package org.dee4j.configuration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclarationsTest extends SiteTestBase {
  private static final Map<String, String> STACK =
      Map.of(
          "model-apps", "file = apps.csv",
          "view-maps", "model = apps\nwhere = kind=maps",
          "view-best", "model = maps\nsort = name",
          "index-names", "model = best\ncolumns = name");

  private void declareStack() throws IOException {
    for (Map.Entry<String, String> file : STACK.entrySet()) {
      site.write(file.getKey(), file.getValue());
    }
    assertQuiet();
  }

  @Test
  void comeUpInAnyOrder() throws IOException {
    List<String> order = new ArrayList<>(new TreeSet<>(STACK.keySet()));
    Random random = new Random(7);
    for (int round = 0; round < 24; round++) {
      Collections.shuffle(order, random);
      for (String file : order) {
        site.write(file, STACK.get(file)).settle();
      }
      assertThat(site.names("best")).containsExactly("Atlas", "Café");
      assertThat(site.catalog.index("names").search("cafe").size()).isOne();
      Collections.shuffle(order, random);
      for (String file : order) {
        site.delete(file).settle();
      }
      assertThat(site.catalog.models()).isEmpty();
      assertThat(site.catalog.indexes()).isEmpty();
    }
  }

  @Test
  void sayWhatTheyWaitFor() throws IOException {
    site.offerViews(false);
    site.write("model-apps", "file = apps.csv")
        .write("model-far", "schema = a:s", "backend = cloud")
        .write("view-all", "model = apps")
        .write("index-a", "model = far", "columns = a")
        .write("index-b", "model = apps", "columns = name", "analyzer = klingon");
    assertThat(site.settle())
        .containsExactly(
            "org.dee4j.index-a.cfg: waits for the model \"far\"",
            "org.dee4j.index-b.cfg: waits for the analyzer \"klingon\", which is not installed",
            "org.dee4j.model-far.cfg: waits for the back end \"cloud\", which is not installed",
            "org.dee4j.view-all.cfg: waits for the bundle filter-model");
    site.offerViews(true);
    site.settle();
    assertThat(site.names("all")).hasSize(3);
  }

  @Test
  void swapAnalyzersKindsFiltersAndOrdersInPlace() throws IOException {
    declareStack();
    Index names = site.catalog.index("names");
    site.write("index-names", "model = best", "columns = name", "analyzer = key", "kind = hash")
        .write("view-maps", "model = apps", "regex = name=^\\d|é$", "regex.2 = kind=s$")
        .write("view-best", "model = maps", "sort = kind, rating", "desc = true", "locale = sv");
    assertQuiet();
    assertThat(site.names("best")).containsExactly("Café", "007");
    assertThat(names.supportsPrefixes()).isFalse();
    assertThat(names.count("Café")).isOne();
    site.write("view-maps", "model = apps").write("view-best", "model = maps");
    assertQuiet();
    assertThat(site.names("best")).containsExactly("Café", "Atlas", "007");
    assertThat(site.catalog.index("names")).isSameAs(names);
  }

  @Test
  void otherColumnsOrAnotherModelRebuildWhatIsOnTop() throws IOException {
    declareStack();
    site.write("index-names", "model = best", "columns = name, kind");
    assertQuiet();
    assertThat(site.catalog.index("names").search("maps").size()).isEqualTo(2);
    site.write("view-best", "model = apps", "where = rating=2.5");
    assertQuiet();
    assertThat(site.catalog.index("names").search("007 games").size()).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "index-names|model = best;colums = name|the key \"colums\" is unknown; the keys are analyzer,",
        "index-names|model = best|the key \"columns\" is missing",
        "index-names|model = best;columns = nope|columns: no column \"nope\"",
        "index-names|model = best;columns = name;analyzer =|analyzer has no value",
        "index-names|model = best;columns = name;anal|line 3 is not",
        "index-names|model = best;columns = name;name = maps|already declared by org.dee4j.view-maps",
        "index-names|model = best;columns = nope;name = other|no column",
        "view-maps|model = apps;where = rating=high|where: ",
        "view-maps|model = apps;where = rating|where takes a column",
        "view-maps|model = apps;regex = name=(|regex is malformed",
        "view-maps|model = apps;where = kind=games;sort = nope|sort: no column",
        "view-maps|model = apps;desc = yes|desc is either true or false",
        "view-maps|model = apps;desc = true|the key \"sort\" is missing",
        "view-maps|model = apps;sort = name;locale = elvish|locale: ",
        "view-maps|model = best|maps on best on maps is a cycle",
        "view-maps|model = maps|maps on maps is a cycle",
        "view-maps|model = names|cycle",
        "model-apps|schema = name:nope|schema: ",
        "model-apps|schema = name:s;skip = 1|add the key \"file\"",
        "model-apps|file = apps.csv;schema = name:i|line 2",
        "model-apps|file = .|not a plain file",
        "view-apps|model = elsewhere|already declared by org.dee4j.model-apps.cfg",
        "index-apps|model = maps;columns = name|already declared by org.dee4j.model-apps.cfg",
        "modle-more|schema = a:s|its name must start with",
        "model|schema = a:s|it has no name"
      })
  void aBadFileIsReportedOnceByNameAndDisturbsNothing(String file, String lines, String fault)
      throws IOException {
    declareStack();
    Map<String, Model> models = site.catalog.models();
    Map<String, Index> indexes = site.catalog.indexes();
    site.write(file, lines.split(";"));
    assertWarns("org.dee4j." + file + ".cfg: ", fault);
    assertThat(site.catalog.models()).isEqualTo(models);
    assertThat(site.catalog.indexes()).isEqualTo(indexes);
    assertThat(site.names("best")).containsExactly("Atlas", "Café");
  }

  @Test
  void theEarlierVersionReturnsWithItsModelWhileTheFileIsBad() throws IOException {
    declareStack();
    site.write("view-maps", "model = apps", "sort = nope");
    assertWarns("the earlier version stays in force");
    site.write("model-apps", "file = apps.csv", "schema = rating:s").settle();
    assertThat(site.catalog.model("best").rowAt(0).values())
        .containsExactly("Atlas", "3.5", "maps");
  }

  @Test
  void aFileThatIsBeingSavedOrRenamedDisturbsNothing() throws IOException {
    declareStack();
    Index names = site.catalog.index("names");
    site.delete("view-maps").pass();
    site.write("view-maps", "").pass();
    site.write("view-maps", STACK.get("view-maps"));
    assertQuiet();
    site.delete("model-apps").write("model-moved", "name = apps", "file = apps.csv");
    assertQuiet();
    assertThat(site.catalog.index("names")).isSameAs(names);
  }

  @Test
  void whatACommandClosesStaysClosedUntilTheFileIsSaved() throws IOException {
    declareStack();
    site.catalog.close("maps");
    site.settle();
    assertThat(site.catalog.models()).containsOnlyKeys("apps");
    site.write("view-maps", STACK.get("view-maps")).settle();
    assertThat(site.catalog.indexes()).containsOnlyKeys("names");
  }

  @Test
  void aRestartOfTheBundleTakesOverWhatIsOpen() throws IOException {
    declareStack();
    site.catalog.model("apps").append("Mine", 1.0, "maps");
    Map<String, Model> models = site.catalog.models();
    site.restartBundle();
    assertQuiet();
    assertThat(site.catalog.models()).isEqualTo(models);
    assertThat(site.catalog.index("names").search("mine").size()).isOne();
  }

  @Test
  void aConditionMayBeSpacedLikeItsLine() throws IOException {
    site.write("model-apps", "file = apps.csv");
    site.write("view-spaced", "model = apps", "where = kind = maps", "regex = name = ^A");
    site.write("view-literal", "model = apps", "where = kind= maps");
    assertQuiet();
    assertThat(site.names("spaced")).containsExactly("Atlas");
    assertThat(site.names("literal")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "org.dee4j.model-apps.conf, does not end in .cfg",
    "org.dee4j.model-apps.cfg.txt, does not end in .cfg",
    "org.dee4j.model-apps, does not end in .cfg",
    "dee4j.model-apps.cfg, name it org.dee4j.model-apps.cfg"
  })
  void aMisnamedFileIsReportedOnceButNoBackup(String file, String advice) throws IOException {
    site.data(file, "file = apps.csv").data("org.dee4j.model-old.cfg.bak", "file = apps.csv");
    assertWarns(file + ": ", advice);
    assertQuiet();
    assertThat(site.catalog.models()).isEmpty();
  }

  @Test
  void takesConfigurationsButNoCopiesOfFiles() throws IOException {
    site.write("model-apps", "file = apps.csv");
    configureView("both", Map.of("where", new String[] {"kind=maps", "rating=4.5"}));
    configureView(
        "stale", Map.of("felix.fileinstall.filename", site.file("view-stale").toUri().toString()));
    assertQuiet();
    assertThat(site.catalog.models()).containsOnlyKeys("apps", "both");
    assertThat(site.names("both")).containsExactly("Café");
    site.sources().unconfigure("org.dee4j.view~both");
    assertQuiet();
    assertThat(site.catalog.models()).containsOnlyKeys("apps");
  }

  private void configureView(String name, Map<String, ?> more) {
    Map<String, Object> values = new HashMap<>(more);
    values.putAll(Map.of("service.factoryPid", "org.dee4j.view", "model", "apps"));
    site.sources().configure("org.dee4j.view~" + name, values);
  }

  @Test
  void pointsOutADeclarationThatLacksItsPrefix() throws IOException {
    site.data("apps.cfg", "file = apps.csv");
    assertWarns("apps.cfg: ", "org.dee4j.model-apps.cfg");
  }
}
