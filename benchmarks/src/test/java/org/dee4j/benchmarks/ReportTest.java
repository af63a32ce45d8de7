package org.dee4j.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.dee4j.benchmarks.Workload.APPEND;
import static org.dee4j.benchmarks.Workload.MEMORY_ROWS;
import static org.dee4j.benchmarks.Workload.SCAN;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static Measurement round(double figure, String checksum) {
    return new Measurement(SCAN, "dee4j", figure, checksum);
  }

  private static List<Measurement> pair(Workload workload, double ours, double theirs) {
    return List.of(
        new Measurement(workload, "dee4j", ours, "1"),
        new Measurement(workload, "libdee", theirs, "1"));
  }

  @Test
  void theFigureIsTheMedianOfTheRounds() {
    assertThat(Measurement.median(List.of(round(900, "1"), round(2, "1"), round(3, "1"))).tsvLine())
        .isEqualTo("scan\tdee4j\t3.0\tns/op\t1");
  }

  @Test
  void checksumsThatDifferFailTheRun() {
    assertThatIllegalStateException()
        .isThrownBy(() -> Measurement.median(List.of(round(1, "7"), round(1, "8"))))
        .withMessageContainingAll("scan", "7", "8");
  }

  @Test
  void aDriverMustPrintTheWorkloadThatItWasAskedFor() {
    List<String> lines = List.of(round(2.5, "7").driverLine());
    assertThat(Measurement.parse(SCAN, "dee4j", lines)).isEqualTo(round(2.5, "7"));
    assertThatIllegalStateException().isThrownBy(() -> Measurement.parse(APPEND, "dee4j", lines));
  }

  @Test
  void theMeanIsGeometricAndLeavesMemoryOut() {
    RatioTable table = new RatioTable(List.of("dee4j", "absent", "libdee"));
    assertThat(table.add(pair(APPEND, 500, 1000)))
        .isEqualToNormalizingWhitespace("append ns/op 500.0 1,000.0 2.0x")
        .hasSameSizeAs(table.header());
    table.add(pair(SCAN, 10, 80));
    table.add(pair(MEMORY_ROWS, 1, 1000));
    assertThat(table.footer()).isEqualToNormalizingWhitespace("geometric mean ns/op 4.0x");
  }
}
