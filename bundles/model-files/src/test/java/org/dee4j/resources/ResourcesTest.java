package org.dee4j.resources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dee4j.model.Model;
import org.dee4j.model.Models;
import org.dee4j.model.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResourcesTest extends ScratchResources {
  @Test
  void findsLibdeesFolder() {
    assertThat(Resources.standardFolder(Map.of("XDG_DATA_HOME", "/data", "HOME", "/user")))
        .isEqualTo(Path.of("/data/resources"));
    assertThat(Resources.standardFolder(Map.of("XDG_DATA_HOME", "", "HOME", "/user")))
        .isEqualTo(Path.of("/user/.local/share/resources"));
  }

  @Test
  void replacesAFileKeepingItsModeAndLeavesNoDraft() throws Exception {
    Model model = letters();
    resources.store("/letters", model);
    Path file = folder.resolve("letters");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    model.remove(model.rowAt(0));
    resources.store("letters", model);

    assertThat(rows(load("letters"))).hasSize(2).isEqualTo(rows(model));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(folder.toFile().list()).containsExactly("letters");
  }

  @Test
  void keepsTheOldFileWhenAStoreFails() throws Exception {
    resources.store("letters", letters());
    assertThatThrownBy(() -> resources.store("letters", dee.models().create()))
        .hasMessageContaining("no schema");
    assertThat(load("letters").size()).isEqualTo(3);
  }

  @Test
  void storesAModelThatIsLargerThanAnyOneValue() throws Exception {
    Model model = dee.models().create(Schema.of("s", "i"));
    for (int i = 0; i < 2000; i++) {
      model.append("x".repeat(10_000), i);
    }
    resources.store("large", model);
    assertThat(rows(load("large"))).isEqualTo(rows(model));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../up", "a/../../up", "/../up", "..", "", "/", ".", "a\0b"})
  void refusesANameThatIsNoFileInsideTheFolder(String name) {
    assertThatIllegalArgumentException().isThrownBy(() -> resources.store(name, letters()));
    assertThatIllegalArgumentException().isThrownBy(() -> load(name));
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void usesASubfolderOnlyIfItIsThere() throws Exception {
    assertThatIOException()
        .isThrownBy(() -> resources.store("sub/x", letters()))
        .withMessageContainingAll("\"sub/x\"", "there is no folder");
    Files.createDirectory(folder.resolve("sub"));
    resources.store("sub/x", letters());

    assertThat(load("sub/x").size()).isEqualTo(3);
    assertThatIOException().isThrownBy(() -> load("sub")).withMessageContaining("is a folder");
    assertThatIOException()
        .isThrownBy(() -> resources.store("sub", letters()))
        .withMessageContaining("is a folder");
  }

  @Test
  void searchesFoldersInOrderAndPassesOverACorruptFile() throws Exception {
    ResourceType<String> note = ResourceType.of("Note", "s", text -> text, String.class::cast);
    Path second = scratch.resolve("second");
    Path third = scratch.resolve("third");
    Resources.in(second).store("a", note, "second");
    Resources.in(third).store("a", note, "third");
    Resources.in(third).store("b", note, "only");
    Resources all = resources.withSearchPath(second).withSearchPath(third);

    assertThat(all.names()).containsExactly("a", "b");
    assertThat(all.load("b", note)).isEqualTo("only");
    put("a", new byte[] {1, 2, 3});
    assertThat(all.load("a", note)).isEqualTo("second");
    all.store("a", note, "first");
    assertThat(all.load("a", note)).isEqualTo("first");
    assertThatThrownBy(() -> all.load("c", note))
        .isInstanceOf(ResourceNotFoundException.class)
        .hasMessageContainingAll("\"c\"", folder.toString(), third.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"nested", "maybe", "names-and-fields"})
  void namesAFileThatIsCutAnywhere(String name) throws Exception {
    byte[] whole = sample(name);
    for (int length = 0; length < whole.length; length++) {
      put("cut", Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> load("cut"))
          .as("at %d bytes", length)
          .isInstanceOf(CorruptResourceException.class)
          .hasMessageContaining("\"cut\"");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"basic-types", "nested", "maybe", "names-and-fields"})
  void loadsADamagedFileOrNamesItAndLeavesNoModel(String name) throws Exception {
    Random random = new Random(name.hashCode());
    NotingModels models = new NotingModels(dee.models(), new ArrayList<>());
    int refused = 0;
    for (int round = 0; round < 1000; round++) {
      byte[] bytes = sample(name);
      for (int left = random.nextInt(1, 4); left > 0; left--) {
        bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      }
      put("damaged", bytes);
      // There is no checksum, so a change inside a number or a text gives another valid file.
      try (Model model = resources.load("damaged", models)) {
        model.forEach(row -> model.schema().check(row.values().toArray()));
      } catch (CorruptResourceException e) {
        assertThat(e).hasMessageContaining("\"damaged\"");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(500);
    assertThat(models.created()).isNotEmpty().allMatch(Model::isClosed);
  }

  private record NotingModels(Models real, List<Model> created) implements Models {
    @Override
    public Model create() {
      return noted(real.create());
    }

    @Override
    public Model create(Schema schema, String backend) {
      return noted(real.create(schema, backend));
    }

    private Model noted(Model model) {
      created.add(model);
      return model;
    }
  }
}
