package org.dee4j.durable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dee4j.durable.Stores.backendIn;
import static org.dee4j.durable.Stores.filesIn;
import static org.dee4j.durable.Stores.rowsOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dee4j.model.StorageException;
import org.dee4j.spi.DurableBackend;
import org.dee4j.spi.DurableStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
  @TempDir Path scratch;

  private static void store(DurableBackend backend, String name, String text) {
    try (DurableStore store = backend.create(name, Stores.NOTES)) {
      Stores.append(store, text);
      Stores.flush(store, 1);
    }
  }

  @Test
  void withoutAFolderThereAreNoNamesAndCreatingSaysWhy() {
    DurableBackend backend = new FolderBackend(property -> null);
    assertThat(backend.names()).isEmpty();
    assertThatThrownBy(() -> backend.create("m", Stores.NOTES))
        .isInstanceOf(StorageException.class)
        .hasMessageContainingAll("\"m\"", "dee4j.data");
  }

  @Test
  void theFolderIsMadeOnlyForAModelWhichExistsFromItsFirstCheckpoint() throws IOException {
    Path folder = scratch.resolve("home/data");
    DurableBackend backend = backendIn(folder);
    assertThat(backend.names()).isEmpty();
    assertThatThrownBy(() -> backend.open("m")).hasMessageContaining("not stored");
    assertThatThrownBy(() -> backend.drop("m")).hasMessageContaining("not stored");
    assertThat(scratch).isEmptyDirectory();
    backend.create("m", Stores.NOTES).close();
    assertThat(filesIn(folder)).containsOnlyKeys("guard");
    store(backend, "m", "text");
    assertThat(backend.names()).containsExactly("m");
  }

  @Test
  void aFileInPlaceOfTheFolderIsNamed() throws IOException {
    Path file = Files.createFile(scratch.resolve("data"));
    assertThatThrownBy(() -> backendIn(file).names())
        .hasMessageContaining(file + " is not a folder");
    assertThatThrownBy(() -> store(backendIn(file), "m", ""))
        .hasMessageContaining(file + " is not a folder");
  }

  @Test
  void anyNameIsSafe() throws IOException {
    List<String> names =
        List.of(
            "../x",
            "/x",
            "a/b",
            "a\\b",
            "apps",
            "Apps",
            "%41pps",
            ".",
            "..",
            "",
            " ",
            "guard",
            "con",
            "nio:x",
            "a\0b",
            "é",
            "e\u0301",
            "東京",
            "😀",
            "\ud83d",
            "$1",
            "m.rows",
            "x".repeat(118),
            "x".repeat(5000),
            "x".repeat(5000) + "y",
            "東".repeat(300));
    Path folder = scratch.resolve("data");
    DurableBackend backend = backendIn(folder);
    names.forEach(name -> store(backend, name, "text " + names.indexOf(name)));
    assertThat(backend.names()).containsExactlyInAnyOrderElementsOf(names);
    assertThat(scratch.toFile().list()).containsExactly("data");
    assertThat(filesIn(folder).keySet()).allMatch(file -> file.matches("[a-z0-9%~._-]{1,130}"));
    for (String name : names) {
      assertThat(rowsOf(backend, name)).containsExactly(List.of(0, "text " + names.indexOf(name)));
      backend.drop(name);
    }
    assertThat(filesIn(folder)).containsOnlyKeys("guard");
  }

  @Test
  void aLongNameThatIsLostIsReported() throws IOException {
    DurableBackend backend = backendIn(scratch);
    String name = "x".repeat(500);
    store(backend, name, "text");
    Path nameFile = scratch.resolve(ModelPaths.of(scratch, name).stem() + ".name");
    Files.writeString(nameFile, "junk");
    assertThatThrownBy(() -> backend.open(backend.names().get(0)))
        .hasMessageContaining(nameFile + " is damaged");
    assertThat(rowsOf(backend, name)).containsExactly(List.of(0, "text"));
  }

  @Test
  @Timeout(120)
  void anOpenModelIsRefusedToThisProcessAndToOthers() throws IOException {
    DurableBackend backend = backendIn(scratch);
    store(backend, "apps", "text");
    store(backend, "other", "text");
    try (DurableStore held = backend.open("apps")) {
      DurableBackend second = backendIn(scratch.resolve("."));
      assertThatThrownBy(() -> second.open("apps"))
          .hasMessageContainingAll("\"apps\"", "open in this process");
      assertThatThrownBy(() -> second.drop("apps")).hasMessageContaining("open in this process");
      assertThat(rowsOf(second, "other")).hasSize(1);
      // Neither those refusals nor a write may have cost this process its lock.
      Stores.flush(held, 2);
      try (ChildJvm child = new ChildJvm(Opener.class, scratch)) {
        assertThat(child.remainingLines())
            .containsExactly(
                "cannot open durable model \"apps\": it is open in another process; close it there first",
                "other has 1");
      }
    }
    try (ChildJvm child = new ChildJvm(Opener.class, scratch)) {
      assertThat(child.remainingLines()).containsExactly("apps has 1", "other has 1");
    }
  }

  @Test
  void anInterruptedWriteIsMadeGoodByTheNext() {
    DurableBackend backend = backendIn(scratch);
    try (DurableStore store = backend.create("m", Stores.NOTES)) {
      for (int row = 0; row < 3; row++) {
        Stores.append(store, "text");
        Thread.currentThread().interrupt();
        try {
          assertThatThrownBy(() -> Stores.flush(store, 1)).isInstanceOf(StorageException.class);
        } finally {
          Thread.interrupted();
        }
        Stores.flush(store, 1);
      }
    }
    assertThat(rowsOf(backend, "m")).hasSize(3);
  }

  /** Tries each stored model. */
  static final class Opener {
    private Opener() {}

    public static void main(String[] args) {
      DurableBackend backend = new ClassPathBackend();
      for (String name : backend.names()) {
        try (DurableStore store = backend.open(name)) {
          System.out.println(name + " has " + store.size());
        } catch (StorageException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }
}
