package org.dee4j.configuration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.dee4j.model.Model;
import org.dee4j.model.Models;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclaredModelsTest extends SiteTestBase {
  @Test
  void fillsAModelWithTheOptionsOfLoad() throws IOException {
    site.put(site.etc.resolve("p.txt"), "title\nCafé;1,5;7\n".getBytes(ISO_8859_1));
    site.write(
        "model-my-prices",
        "file = p.txt",
        "schema = name:s, price:d, code:s",
        "format = csv",
        "delimiter = ;",
        "decimal = comma",
        "skip = 1",
        "encoding = windows-1252",
        "no-header = true");
    assertQuiet();
    assertThat(site.catalog.model("my-prices").rowAt(0).values()).containsExactly("Café", 1.5, "7");
  }

  @Test
  void fillsADurableModelOnlyOnce() throws IOException {
    site.write("model-apps", "file = apps.csv", "backend = durable");
    assertQuiet();
    site.catalog.model("apps").clear();
    restart();
    assertQuiet();
    assertThat(site.names("apps")).isEmpty();
    assertThat(site.catalog.model("apps").backend()).isEqualTo("durable");
  }

  @Test
  void makesAModelDurableWhileItServes() throws IOException {
    site.write("model-apps", "file = apps.csv");
    assertQuiet();
    Row added = site.catalog.model("apps").append("Mine", 1.0, "x");
    site.write("model-apps", "file = apps.csv", "backend = durable");
    assertQuiet();
    assertThat(site.catalog.model("apps").positionOf(added)).isEqualTo(3);
    restart();
    assertQuiet();
    assertThat(site.names("apps")).hasSize(4).endsWith("Mine");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "file = apps.csv|",
        "file = apps.csv;backend = memory|would delete the stored rows",
        "schema = other:i;backend = durable|dee:drop apps",
        "file = other.csv;backend = durable|is not filled again",
        "file = apps.csv;backend = durable;name = renamed|",
        "# emptied|needs the key"
      })
  void noEditLosesDurableRows(String lines, String warning) throws IOException {
    site.data("other.csv", "name\nOther\n")
        .write("model-apps", "file = apps.csv", "backend = durable");
    assertQuiet();
    site.catalog.model("apps").append("Mine", 1.0, "x");
    site.write("model-apps", lines.split(";"));
    if (warning == null) {
      assertQuiet();
    } else {
      assertWarns("org.dee4j.model-apps.cfg: ", warning);
    }
    restart();
    site.settle();
    assertThat(site.names("apps")).containsExactly("Café", "Atlas", "007", "Mine");
  }

  @Test
  void deletingTheFileClosesADurableModelAndKeepsItsRows() throws IOException {
    site.write("model-notes", "schema = name:s", "backend = durable");
    assertQuiet();
    site.catalog.model("notes").append("kept");
    site.delete("model-notes");
    assertQuiet();
    assertThat(site.catalog.models()).isEmpty();
    site.write("model-notes", "schema = name:s", "backend = durable");
    assertQuiet();
    assertThat(site.names("notes")).containsExactly("kept");
  }

  @Test
  void deletingTheFileClosesAModelInMemoryOnlyIfItsRowsAreElsewhere() throws IOException {
    site.write("model-same", "file = apps.csv").write("model-edited", "file = apps.csv");
    assertQuiet();
    site.catalog.model("edited").append("Mine", 1.0, "x");
    site.delete("model-same").delete("model-edited");
    assertWarns("model-edited.cfg", "stays open");
    assertThat(site.catalog.models()).containsOnlyKeys("edited");
    site.write("model-edited", "file = apps.csv");
    assertQuiet();
    assertThat(site.names("edited")).hasSize(4);
  }

  @Test
  void anotherFileRefillsAnUneditedModelInPlace() throws IOException {
    site.write("model-apps", "file = apps.csv");
    assertQuiet();
    Model apps = site.catalog.model("apps");
    site.data("new.csv", "name,rating,kind\nNew,1.5,x\n").write("model-apps", "file = new.csv");
    assertQuiet();
    assertThat(site.catalog.model("apps")).isSameAs(apps);
    assertThat(site.names("apps")).containsExactly("New");
    site.write("model-apps", "file = apps.csv");
    assertQuiet();
    assertThat(site.names("apps")).hasSize(3);
  }

  @Test
  void otherColumnsWaitUntilAnEditedModelIsClosed() throws IOException {
    site.write("model-notes", "schema = name:s").write("view-all", "model = notes");
    assertQuiet();
    site.catalog.model("notes").append("mine");
    site.write("model-notes", "schema = name:s, done:b");
    assertWarns("would lose the rows", "dee:close notes");
    assertThat(site.names("all")).containsExactly("mine");
    site.catalog.close("notes");
    assertQuiet();
    assertThat(site.catalog.model("all").schema().size()).isEqualTo(2);
  }

  @Test
  void aDataFileThatIsMissingOrBadIsTriedAgainWhenItChanges() throws IOException {
    site.write("model-late", "file = late.csv", "schema = n:i");
    assertWarns("waits for the file", "late.csv");
    site.data("late.csv", "n\nmany\n");
    assertWarns("model-late.cfg", "line 2");
    assertThat(site.catalog.contains("late")).isFalse();
    site.data("late.csv", "n\n1\n");
    assertQuiet();
    assertThat(site.catalog.model("late").size()).isOne();
  }

  @Test
  void leavesAloneAModelThatItDidNotMake() throws IOException {
    Model theirs = site.catalog.create("apps", Schema.of("name:s"), Models.MEMORY);
    site.write("model-apps", "file = apps.csv");
    assertWarns("the name \"apps\" is taken");
    site.delete("model-apps");
    assertQuiet();
    assertThat(theirs.isClosed()).isFalse();
  }

  @Test
  void aModelThatCannotBeStoredIsNotLeftOpenInMemory() throws IOException {
    System.clearProperty("dee4j.data");
    site.write("model-apps", "file = apps.csv", "backend = durable");
    assertWarns("model-apps.cfg", "dee4j.data");
    assertThat(site.catalog.models()).isEmpty();
  }
}
