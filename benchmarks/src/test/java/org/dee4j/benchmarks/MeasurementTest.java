package org.dee4j.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.dee4j.benchmarks.work.Job;
import org.dee4j.benchmarks.work.Measurement;
import org.dee4j.benchmarks.work.Workload;
import org.junit.jupiter.api.Test;

class MeasurementTest {
  private static Measurement round(String label, double figure, String checksum) {
    return new Measurement(label, "dee4j", figure, "ns/op", checksum);
  }

  @Test
  void eachFigureIsTheMedianOfItsRounds() {
    List<Measurement> rounds =
        List.of(
            round("scan", 900, "1"),
            round("other", 4, "2"),
            round("scan", 2, "1"),
            round("other", 5, "2"),
            round("scan", 3, "1"));
    assertThat(Measurement.medians(rounds))
        .map(Measurement::tsvLine)
        .containsExactly("scan\tdee4j\t3.0\tns/op\t1", "other\tdee4j\t4.5\tns/op\t2");
  }

  @Test
  void checksumsThatDifferFailTheRun() {
    assertThatIllegalStateException()
        .isThrownBy(
            () -> Measurement.medians(List.of(round("scan", 1, "7"), round("scan", 1, "8"))))
        .withMessageContainingAll("scan", "7", "8");
  }

  @Test
  void aForksFiguresAreToldFromAProfilersChatter() {
    Job job = new Job(Workload.SCAN, true);
    assertThat(Measurement.parse(job, "dee4j", round("scan", 2.5, "7").driverLine()))
        .contains(round("large-scan", 2.5, "7"));
    assertThat(Measurement.parse(job, "dee4j", "[0.4s][info] Started recording 1.")).isEmpty();
  }
}
