package org.dee4j.benchmarks;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is measured. {@code libdee-bench.c} defines each that libdee can do. */
enum Workload {
  APPEND,
  INSERT_RANDOM,
  INSERT_SORTED,
  SCAN,
  POSITION,
  UPDATE,
  REMOVE,
  FILTER_BUILD,
  FILTER_LIVE,
  SORT_BUILD,
  SORT_LIVE,
  TEXT_BUILD,
  TEXT_LIVE,
  PREFIX_LOOKUP,
  KEY_BUILD,
  KEY_LOOKUP,
  STORE_LOAD,
  CSV_LOAD,
  DURABLE_APPEND,
  DURABLE_SCAN,
  MEMORY_ROWS,
  MEMORY_TEXT,
  CLONE,
  STREAM,
  ROUND_TRIP;

  static final int QUERIES = 1000;
  static final int LIVE_CHANGES = 2000;
  static final int ROUND_TRIPS = 2000;

  static Workload labelled(String label) {
    for (Workload workload : values()) {
      if (workload.label().equals(label)) {
        return workload;
      }
    }
    throw new IllegalArgumentException(
        Stream.of(values())
            .map(Workload::label)
            .collect(Collectors.joining(", ", "no workload \"" + label + "\"; there are ", "")));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isMemory() {
    return this == MEMORY_ROWS || this == MEMORY_TEXT;
  }

  boolean isDurable() {
    return this == DURABLE_APPEND || this == DURABLE_SCAN;
  }

  /** Whether it takes a bus, and a leader in a second process. */
  boolean isShared() {
    return this == CLONE || this == STREAM || this == ROUND_TRIP;
  }

  String unit() {
    return isMemory() ? "bytes/row" : "ns/op";
  }
}
