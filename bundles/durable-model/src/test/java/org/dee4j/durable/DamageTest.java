package org.dee4j.durable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dee4j.durable.Stores.backendIn;
import static org.dee4j.durable.Stores.filesIn;
import static org.dee4j.durable.Stores.rowsOf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.dee4j.model.StorageException;
import org.dee4j.spi.DurableStore;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {
  @TempDir Path folder;
  private Path rows;
  private Path seal;
  private final List<byte[]> rowsAfter = new ArrayList<>();
  private final List<byte[]> sealAfter = new ArrayList<>();

  @BeforeEach
  void flushThreeRowsOneByOne() throws IOException {
    rows = folder.resolve("m-m.rows");
    seal = folder.resolve("m-m.seal");
    try (DurableStore store = backendIn(folder).create("m", Stores.NOTES)) {
      for (int row = 0; row < 3; row++) {
        Stores.append(store, ("row " + row).repeat(2000));
        Stores.flush(store, row + 1);
        rowsAfter.add(Files.readAllBytes(rows));
        sealAfter.add(Files.readAllBytes(seal));
      }
    }
  }

  private void assertRefused(Path file, byte[] content, String cause) throws IOException {
    Files.write(file, content);
    Map<String, String> before = filesIn(folder);
    assertThatThrownBy(() -> backendIn(folder).open("m"))
        .isInstanceOf(StorageException.class)
        .hasMessageContainingAll("\"m\"", file.toString(), cause);
    assertThat(filesIn(folder)).isEqualTo(before);
    assertThat(backendIn(folder).names()).containsExactly("m");
  }

  private static byte[] flipped(byte[] original, int at, int bit) {
    byte[] bytes = original.clone();
    bytes[at] ^= (byte) (1 << bit);
    return bytes;
  }

  @Test
  void aFlippedBitIsFoundWhereverItIs() throws IOException {
    Random random = new Random(1);
    byte[] whole = rowsAfter.get(2);
    for (int at = 0; at < whole.length; at += 1 + random.nextInt(400)) {
      assertRefused(rows, flipped(whole, at, random.nextInt(8)), "damaged");
    }
    Files.write(rows, whole);
    for (int at = 0; at < sealAfter.get(2).length; at++) {
      assertRefused(seal, flipped(sealAfter.get(2), at, random.nextInt(8)), "damaged");
    }
  }

  @Test
  void aCutFileIsNotTakenForAnOlderState() throws IOException {
    byte[] whole = rowsAfter.get(2);
    for (int length = 0; length < whole.length; length += 1024) {
      assertRefused(rows, Arrays.copyOf(whole, length), "damaged");
    }
    assertRefused(rows, Arrays.copyOf(whole, whole.length - 1), "damaged");
    assertRefused(rows, rowsAfter.get(1), "were flushed");
  }

  @Test
  void junkAndEmptyFilesAreRefusedEvenWithoutASeal() throws IOException {
    byte[] junk = new byte[100_000];
    new Random(2).nextBytes(junk);
    assertRefused(seal, junk, "damaged");
    assertRefused(seal, new byte[0], "damaged");
    Files.write(seal, sealAfter.get(2));
    assertRefused(rows, junk, "damaged");
    Files.delete(seal);
    for (int length : new int[] {0, 1, 8192, junk.length}) {
      assertRefused(rows, Arrays.copyOf(junk, length), "damaged");
    }
    assertRefused(rows, flipped(rowsAfter.get(2), 8192 + 5000, 0), "damaged");
  }

  @Test
  void aCheckpointThatACrashCutShortNeverHappened() throws IOException {
    byte[] whole = rowsAfter.get(2);
    for (int length = rowsAfter.get(1).length; length <= whole.length; length += 1024) {
      Files.write(rows, Arrays.copyOf(whole, length));
      Files.write(seal, sealAfter.get(1));
      int survivors = length == whole.length ? 3 : 2;
      try (DurableStore store = backendIn(folder).open("m")) {
        assertThat(store.size()).isEqualTo(survivors);
        Stores.append(store, "later");
        Stores.flush(store, 9);
      }
      assertThat(rowsOf(backendIn(folder), "m"))
          .hasSize(survivors + 1)
          .endsWith(List.of(survivors, "later"));
    }
  }

  @Test
  void aCheckpointOfSeveralCommitsCountsOnlyWhole() throws IOException {
    try (DurableStore store = backendIn(folder).open("m")) {
      IntStream.range(0, 6000).forEach(i -> Stores.append(store, "x".repeat(1000)));
      Stores.flush(store, 4);
    }
    Files.write(rows, Arrays.copyOf(Files.readAllBytes(rows), 5_000_000));
    Files.write(seal, sealAfter.get(2));
    assertThat(rowsOf(backendIn(folder), "m")).hasSize(3);
  }

  @Test
  void deletingTheSealSalvagesWhatIsLeft() throws IOException {
    Files.write(rows, Arrays.copyOf(rowsAfter.get(2), rowsAfter.get(2).length - 100));
    Files.delete(seal);
    assertThat(rowsOf(backendIn(folder), "m")).hasSize(2);
  }

  @Test
  void aDamagedModelCanBeDroppedButNotCreatedOver() throws IOException {
    assertRefused(rows, new byte[0], "empty");
    assertThatThrownBy(() -> backendIn(folder).create("m", Stores.NOTES))
        .hasMessageContaining("already stored");
    backendIn(folder).drop("m");
    assertThat(filesIn(folder)).containsOnlyKeys("guard");
  }

  @Test
  void aNewerFormatIsRefusedAsSuch() throws IOException {
    ByteBuffer newer = ByteBuffer.wrap(sealAfter.get(2).clone()).putInt(8, 2);
    CRC32C checksum = new CRC32C();
    checksum.update(newer.array(), 0, 36);
    assertRefused(seal, newer.putInt(36, (int) checksum.getValue()).array(), "format version 2");

    Files.delete(seal);
    try (MVStore store = MVStore.open(rows.toString())) {
      store.setStoreVersion(2);
    }
    assertRefused(rows, Files.readAllBytes(rows), "format version 2");
  }
}
