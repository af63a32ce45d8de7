package org.dee4j.durable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dee4j.durable.Stores.rowsOf;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dee4j.model.StorageException;
import org.dee4j.spi.DurableBackend;
import org.dee4j.spi.DurableStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A real full disk: a small tmpfs that only a child process sees. */
class FullDiskTest {
  private static final String MOUNT = "mount -t tmpfs -o size=6m tmpfs \"$0\" && exec \"$@\"";

  @Test
  @Timeout(120)
  void aFullDiskDestroysNothingAndWritesGoOnWhenThereIsRoom(@TempDir Path disk) throws Exception {
    assumeTrue(canMount(disk), "this test needs Linux, and the right to run unshare -rm");
    try (ChildJvm child =
        new ChildJvm(Scenario.class, disk, "unshare", "-rm", "sh", "-c", MOUNT, disk.toString())) {
      assertThat(child.remainingLines()).containsExactly("created", "appended", "updated");
    }
  }

  private static boolean canMount(Path disk) throws InterruptedException {
    try {
      return new ProcessBuilder("unshare", "-rm", "sh", "-c", MOUNT, disk.toString(), "true")
              .start()
              .waitFor()
          == 0;
    } catch (IOException e) {
      return false;
    }
  }

  /** Prints each stage that held. */
  static final class Scenario {
    private final Path disk = Path.of(System.getProperty("dee4j.data"));
    private final Path ballast = disk.resolve("ballast");
    private final DurableBackend backend = new ClassPathBackend();

    public static void main(String[] args) throws IOException {
      Scenario scenario = new Scenario();
      scenario.create();
      System.out.println("created");
      scenario.append();
      System.out.println("appended");
      scenario.updateWithNoRoomToCompact();
      System.out.println("updated");
    }

    private void create() throws IOException {
      // Each amount of room stops the first checkpoint at a later step.
      for (int room = 0; room <= 12 << 10; room += 4 << 10) {
        try (DurableStore store = backend.create("m", Stores.NOTES)) {
          leaveRoom(room);
          assertFull(store);
          assertThat(backend.names()).isEmpty();
        }
      }
      try (DurableStore store = backend.create("m", Stores.NOTES)) {
        Stores.append(store, "first");
        assertFull(store);
        Files.delete(ballast);
        Stores.flush(store, 1);
      }
      assertThat(rowsOf(backend, "m")).containsExactly(List.of(0, "first"));
    }

    private void append() throws IOException {
      for (int room = 0; room < 100_000; room += 12 << 10) {
        List<List<Object>> expected;
        try (DurableStore store = backend.open("m")) {
          Stores.append(store, "fits");
          Stores.flush(store, 2);
          byte[] before = Files.readAllBytes(disk.resolve("m-m.rows"));
          leaveRoom(room);
          for (int attempt = 0; attempt < 2; attempt++) {
            Stores.append(store, "x".repeat(100_000));
            assertFull(store);
            assertThat(disk.resolve("m-m.rows")).hasBinaryContent(before);
          }
          Files.delete(ballast);
          Stores.flush(store, 3);
          expected = rowsOf(store);
        }
        leaveRoom(0);
        assertThat(rowsOf(backend, "m")).isEqualTo(expected);
        Files.delete(ballast);
      }
    }

    private void updateWithNoRoomToCompact() throws IOException {
      Path rows = disk.resolve("m-m.rows");
      List<List<Object>> expected;
      try (DurableStore store = backend.open("m")) {
        for (int round = 0; Files.size(rows) < 5_500_000; round++) {
          store.set(0, 1, round + "y".repeat(100_000));
          Stores.flush(store, round);
        }
        leaveRoom(100_000);
        store.set(0, 1, "z".repeat(200_000));
        assertFull(store);
        IntStream.range(1, store.size()).forEach(store::remove);
        store.set(0, 1, "small");
        Stores.flush(store, 4);
        assertThat(Files.size(rows)).isLessThan(100_000);
        expected = rowsOf(store);
      }
      assertThat(rowsOf(backend, "m")).isEqualTo(expected);
    }

    private void leaveRoom(int bytes) throws IOException {
      Files.deleteIfExists(ballast);
      Files.write(ballast, new byte[(int) Files.getFileStore(disk).getUsableSpace() - bytes]);
    }

    private static void assertFull(DurableStore store) {
      assertThatThrownBy(() -> Stores.flush(store, 99))
          .isInstanceOf(StorageException.class)
          .hasMessageContainingAll("\"m\"", "m-m.rows", "No space left on device");
    }
  }
}
