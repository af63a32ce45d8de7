package org.dee4j.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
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
}
