package org.dee4j.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dee4j.benchmarks.script.Entry;
import org.dee4j.benchmarks.script.TypingScript;
import org.dee4j.benchmarks.sharing.LeaderProcess;
import org.dee4j.benchmarks.sharing.PrivateBus;
import org.dee4j.benchmarks.sharing.SharingDriver;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Measurement;
import org.dee4j.benchmarks.work.Workload;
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

  /** The checksums of all Java libraries that do a workload, each of which must give a figure. */
  private static List<String> checksums(Workload workload) throws IOException {
    List<String> checksums = new ArrayList<>();
    for (JavaLibrary library : JavaLibrary.ALL) {
      if (library.driver().offers(workload)) {
        checksums.add(checksum(library, workload));
      }
    }
    return checksums;
  }

  private static String checksum(JavaLibrary library, Workload workload) throws IOException {
    List<Measurement> figures = library.round(workload, ITEMS, true);
    assertThat(figures).extracting(Measurement::label).contains(workload.label());
    assertThat(figures).allSatisfy(each -> assertThat(each.figure()).isFinite());
    return figures.get(0).checksum();
  }

  @Test
  void loadingCsvFindsWhatTheParserAloneDoes() throws IOException {
    String titles =
        String.valueOf(10 * ITEMS.stream().mapToInt(item -> item.title().length()).sum());
    assertThat(checksums(Workload.CSV_LOAD)).containsExactly(titles, titles);
  }

  @ParameterizedTest
  @CsvSource({"common-term", "sparse-view", "prepend", "clear"})
  void anAwkwardShapeEndsAsItsFloorDoes(String label) throws IOException {
    List<String> checksums = checksums(Workload.labelled(label));
    assertThat(checksums).hasSize(2).containsOnly(checksums.get(0)).doesNotContain("0");
  }

  @Test
  void onNatsEveryPeerAndBareJnatsEndWithTheRowsThatWereAppended() throws IOException {
    Assumptions.assumeTrue(
        System.getenv("CI") != null || Files.exists(Path.of("/usr/sbin/nats-server")),
        "this test needs a server: apt-get install nats-server");
    String appended = checksums(Workload.APPEND).get(0);
    assertThat(checksums(Workload.NATS_STREAM)).containsExactly(appended, appended);
    assertThat(checksums(Workload.NATS_PIPELINED)).containsExactly(appended, appended);
    assertThat(checksums(Workload.NATS_JOIN)).containsExactly(appended);
    assertThat(checksums(Workload.NATS_WRITERS)).containsExactly("48");
  }

  @Test
  void typingFindsWhatReadingEveryTitleDoes() throws IOException {
    List<String> keystrokes = TypingScript.keystrokes(ITEMS);
    assertThat(keystrokes).contains("w").anyMatch(typed -> typed.endsWith(" c"));
    String expected = String.valueOf(keystrokes.stream().mapToLong(DriverTest::firstPage).sum());
    assertThat(checksums(Workload.FIRST_HITS)).containsExactly(expected, expected);
    assertThat(checksums(Workload.SEARCH_TWO_THREADS)).containsExactly(expected);
  }

  /** A title here is two words, each with a first letter of its own. */
  private static long firstPage(String typed) {
    List<String> words = List.of(typed.split(" "));
    return Entry.orderSum(
        IntStream.range(0, ITEMS.size())
            .mapToObj(i -> new Entry(i, ITEMS.get(i)))
            .filter(
                row ->
                    IntStream.range(0, words.size())
                        .allMatch(i -> row.words().get(i).startsWith(words.get(i))))
            .limit(TypingScript.PAGE)
            .toList());
  }

  /** The checksums are what {@code libdee-bench.c} prints for these items, or for the same end. */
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
          store-load, 12508763
          swap-pause, 1022
          durable-append, 12508763
          durable-scan, 142487
          memory-rows, -
          memory-text, -
          memory-edited, -
          """)
  void everyDriverDoesTheSameWorkAsLibdee(String label, String checksum) throws IOException {
    assertThat(checksums(Workload.labelled(label))).containsOnly(checksum);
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
      JavaLibrary dee4j = new JavaLibrary("dee4j", new SharingDriver(leader));
      assertThat(checksum(dee4j, workload)).isEqualTo(checksum);
      assertThat(checksum(dee4j, workload)).as("a second round").isEqualTo(checksum);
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
