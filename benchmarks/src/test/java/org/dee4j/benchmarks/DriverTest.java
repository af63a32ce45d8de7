package org.dee4j.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriverTest {
  private static final List<Item> ITEMS =
      IntStream.range(0, 2500).mapToObj(DriverTest::item).toList();

  private static Item item(int i) {
    return new Item(
        "item://catalogue/" + Integer.toString(100_000_000 + i).substring(1),
        "W" + i * 7 % 1009 + " Café" + i % 13,
        i % 3 == 0 ? 3 : i * i % 10,
        i * 37 % 101 / 100.0,
        "note");
  }

  @Test
  void loadingCsvFindsWhatTheParserAloneDoes() {
    long titles = 10L * ITEMS.stream().mapToInt(item -> item.title().length()).sum();
    assertThat(JavaLibrary.ALL)
        .filteredOn(library -> library.offers(Workload.CSV_LOAD))
        .map(library -> library.round(Workload.CSV_LOAD, ITEMS).checksum())
        .containsExactly(String.valueOf(titles), String.valueOf(titles));
  }

  /** The checksums are what {@code libdee-bench.c} prints for these items. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          append, 12508763
          insert-random, 12616894
          insert-sorted, 12385462
          scan, 142487
          position, 3083115
          update, 13568928
          remove, 3143681
          filter-build, 1044585
          filter-live, 848
          sort-build, 12385462
          sort-live, 2500
          text-build, 1022
          text-live, 1002
          prefix-lookup, 119843
          key-build, 2500
          key-lookup, 10130
          durable-append, 12508763
          durable-scan, 142487
          memory-rows, -
          memory-text, -
          """)
  void everyDriverDoesTheSameWorkAsLibdee(String label, String checksum) {
    Workload workload = Workload.labelled(label);
    assertThat(JavaLibrary.ALL)
        .filteredOn(library -> library.offers(workload))
        .map(library -> library.round(workload, ITEMS))
        .isNotEmpty()
        .allSatisfy(
            measurement -> {
              assertThat(measurement.checksum()).isEqualTo(checksum);
              assertThat(measurement.figure()).isFinite();
            });
  }

  @ParameterizedTest
  @CsvSource({"clone, 12508763", "stream, 12518767", "round-trip, 4000"})
  void twoProcessesDoTheSameWorkAsLibdee(String label, String checksum, @TempDir Path folder)
      throws IOException {
    Workload workload = Workload.labelled(label);
    Path corpus =
        Files.write(folder.resolve("corpus"), ITEMS.stream().map(DriverTest::line).toList());
    try (PrivateBus bus = startBus();
        LeaderProcess leader = new LeaderProcess(bus, workload, corpus)) {
      JavaLibrary dee4j = SharingDriver.library(JavaLibrary.named("dee4j"), leader);
      assertThat(dee4j.round(workload, ITEMS).checksum()).isEqualTo(checksum);
      assertThat(dee4j.round(workload, ITEMS).checksum()).as("a second round").isEqualTo(checksum);
    }
  }

  private static PrivateBus startBus() {
    try {
      return new PrivateBus();
    } catch (IOException e) {
      String advice = "this test needs a bus: apt-get install dbus-daemon";
      return System.getenv("CI") == null ? Assumptions.abort(advice) : Assertions.fail(advice, e);
    }
  }

  private static String line(Item item) {
    return item.uri()
        + "\t"
        + item.title()
        + "\t"
        + item.category()
        + "\t"
        + item.score()
        + "\t"
        + item.comment();
  }
}
