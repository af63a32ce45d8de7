package org.dee4j.benchmarks.work;

import java.util.ArrayList;
import java.util.List;
import org.dee4j.benchmarks.work.Workload.Group;

/**
 * A workload at one size.
 *
 * @param workload what is done
 * @param grown whether this is its repetition on the large corpus
 */
public record Job(Workload workload, boolean grown) {
  /** The large corpus has this many times the rows. */
  public static final int GROWTH = 10;

  /** What the labels of a grown job's figures start with. */
  public static final String GROWN = "large-";

  /** In the order of a run: a grown job right after its twin, so that drift hits both alike. */
  public static List<Job> all() {
    List<Job> jobs = new ArrayList<>();
    for (Workload workload : Workload.values()) {
      jobs.add(new Job(workload, false));
      if (workload.grows()) {
        jobs.add(new Job(workload, true));
      }
    }
    return jobs;
  }

  public String label() {
    return label(workload.label());
  }

  /** What the results call one of this job's figures. */
  public String label(String figure) {
    return grown ? GROWN + figure : figure;
  }

  /** Whether it runs on the large corpus. */
  public boolean isLarge() {
    return switch (workload) {
      case MEMORY_EDITED, START_UP -> false;
      default -> grown || workload.group() == Group.SHAPES || workload.group() == Group.FEEL;
    };
  }
}
