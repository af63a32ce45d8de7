package org.dee4j.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.dee4j.benchmarks.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private static Options parse(String line) {
    return Options.parse(List.of(line.split(" ")));
  }

  @Test
  void groupsAndWorkloadsRunOnceEachInTheUsualOrder() {
    assertThat(parse("memory large-scan memory-text append").jobs())
        .map(Job::label)
        .containsExactly("append", "large-scan", "memory-rows", "memory-text");
    assertThat(parse("local").jobs()).hasSize(17);
    assertThat(parse("growth").jobs()).hasSize(2 * 19);
    assertThat(parse("--tsv").jobs()).isEqualTo(Job.all());
  }

  @Test
  void eachForkGetsItsOwnNamesInItsOptions() {
    Options options = parse("--jvm -Dout={library}/{workload} --jvm -Xss1m large-scan");
    assertThat(options.jvmOptions(options.jobs().get(0), "dee4j"))
        .containsExactly("-Dout=dee4j/large-scan", "-Xss1m");
  }

  @ParameterizedTest
  @CsvSource({
    "--rows 10, from 2000 up",
    "--effort much, from 0 up",
    "--only sqlite, there are dee4j",
    "--jvm, needs a value",
    "apend, append"
  })
  void aMistakeNamesTheWayOut(String line, String advice) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parse(line))
        .withMessageContaining(advice);
  }
}
