package org.dee4j.benchmarks.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The ratios of several workloads, as far as they were measured. */
record Ratios(Map<String, Double> byLabel) {
  static Ratios of(List<String> labels, ToDoubleFunction<String> ratio) {
    Map<String, Double> measured = new LinkedHashMap<>();
    labels.forEach(label -> measured.put(label, ratio.applyAsDouble(label)));
    measured.values().removeIf(value -> value.isNaN());
    return new Ratios(measured);
  }

  double geometricMean() {
    return Math.exp(byLabel.values().stream().mapToDouble(Math::log).average().orElse(Double.NaN));
  }

  Optional<Map.Entry<String, Double>> lowest() {
    return byLabel.entrySet().stream().min(Map.Entry.comparingByValue());
  }

  Optional<Map.Entry<String, Double>> highest() {
    return byLabel.entrySet().stream().max(Map.Entry.comparingByValue());
  }
}
