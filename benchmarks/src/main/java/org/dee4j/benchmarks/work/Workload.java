package org.dee4j.benchmarks.work;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What is measured. {@code libdee-bench.c} defines each that libdee can do. */
public enum Workload {
  APPEND(Group.LOCAL),
  INSERT_RANDOM(Group.LOCAL),
  INSERT_SORTED(Group.LOCAL),
  SCAN(Group.LOCAL),
  POSITION(Group.LOCAL),
  UPDATE(Group.LOCAL),
  REMOVE(Group.LOCAL),
  FILTER_BUILD(Group.LOCAL),
  FILTER_LIVE(Group.LOCAL),
  SORT_BUILD(Group.LOCAL),
  SORT_LIVE(Group.LOCAL),
  TEXT_BUILD(Group.LOCAL),
  TEXT_LIVE(Group.LOCAL),
  PREFIX_LOOKUP(Group.LOCAL),
  KEY_BUILD(Group.LOCAL),
  KEY_LOOKUP(Group.LOCAL),
  STORE_LOAD(Group.LOCAL),
  MEMORY_ROWS(Group.MEMORY),
  MEMORY_TEXT(Group.MEMORY),
  CLONE(Group.SHARING),
  STREAM(Group.SHARING),
  ROUND_TRIP(Group.SHARING),
  NATS_STREAM(Group.NATS),
  NATS_PIPELINED(Group.NATS),
  NATS_JOIN(Group.NATS),
  NATS_FOLLOWERS(Group.NATS),
  NATS_WRITER(Group.NATS),
  NATS_WRITERS(Group.NATS),
  CSV_LOAD(Group.FILES),
  DURABLE_APPEND(Group.FILES),
  DURABLE_SCAN(Group.FILES),
  COMMON_TERM(Group.SHAPES),
  SPARSE_VIEW(Group.SHAPES),
  PREPEND(Group.SHAPES),
  CLEAR(Group.SHAPES),
  MEMORY_EDITED(Group.SHAPES),
  FIRST_HITS(Group.FEEL),
  SEARCH_TWO_THREADS(Group.FEEL),
  SWAP_PAUSE(Group.FEEL),
  START_UP(Group.FEEL);

  public static final int QUERIES = 1000;
  public static final int LIVE_CHANGES = 2000;
  public static final int ROUND_TRIPS = 2000;

  /** Workloads that can be asked for together. */
  public enum Group {
    LOCAL,
    MEMORY,
    SHARING,
    NATS,
    FILES,
    SHAPES,
    FEEL;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    public List<Workload> workloads() {
      return Stream.of(Workload.values()).filter(workload -> workload.group == this).toList();
    }
  }

  private final Group group;

  Workload(Group group) {
    this.group = group;
  }

  public static Workload labelled(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Group group() {
    return group;
  }

  public boolean isMemory() {
    return group == Group.MEMORY || this == MEMORY_EDITED;
  }

  /** Whether it takes a bus, and a leader in a second process. */
  public boolean isShared() {
    return group == Group.SHARING;
  }

  /** Whether it is repeated on the large corpus, to see how its cost grows. */
  public boolean grows() {
    return group == Group.LOCAL || group == Group.MEMORY;
  }

  public String unit() {
    return isMemory() ? "bytes/row" : "ns/op";
  }
}
