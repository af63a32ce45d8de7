package org.dee4j.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dee4j.benchmarks.sharing.LeaderProcess;
import org.dee4j.benchmarks.sharing.PrivateBus;
import org.dee4j.benchmarks.sharing.SharingDriver;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Job;
import org.dee4j.benchmarks.work.Measurement;
import org.dee4j.benchmarks.work.Workload;

/** Measures one job in this JVM: {@code Fork LIBRARY CORPUS JOB EFFORT}. */
public final class Fork {
  /** On so few rows, rounds spend their time on the workload and not on its set-up. */
  private static final int FIRST_WARM_UP_ROWS = 5000;

  /** Far more code must warm up, while other processes take their part of the cores. */
  private static final int SHARING_EFFORT = 3;

  private static final int SHARING_WARM_UPS = 3;

  private Fork() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path corpus = Path.of(args[1]);
    Job job =
        Job.all().stream().filter(each -> each.label().equals(args[2])).findAny().orElseThrow();
    double effort = Double.parseDouble(args[3]);
    List<Measurement> figures =
        job.workload().isShared()
            ? measureShared(job.workload(), corpus, new Schedule(SHARING_EFFORT * effort))
            : measure(JavaLibrary.named(args[0]), job, Item.readAll(corpus), new Schedule(effort));
    figures.forEach(figure -> System.out.println(figure.driverLine()));
  }

  private static List<Measurement> measure(
      JavaLibrary library, Job job, List<Item> items, Schedule schedule)
      throws IOException, InterruptedException {
    Workload workload = job.workload();
    if (workload.isMemory()) {
      // Loads the classes, whose objects would count. After that, memory does not vary.
      library.round(workload, first(Workload.LIVE_CHANGES, items), true);
      return library.round(workload, items, false);
    }
    List<Item> few = first(FIRST_WARM_UP_ROWS, items);
    List<Item> many = job.isLarge() ? first(items.size() / Job.GROWTH, items) : items;
    schedule.warmUp(() -> library.round(workload, few, true));
    int passes = workload.group() == Workload.Group.NATS ? SHARING_WARM_UPS : 1;
    for (int pass = 0; pass < passes; pass++) {
      schedule.warmUp(() -> library.round(workload, many, true));
    }
    return schedule.measure(() -> library.round(workload, items, false));
  }

  /** A copy, since a list of another class would undo what the compiler has learnt. */
  private static List<Item> first(int rows, List<Item> items) {
    return items.stream().limit(rows).toList();
  }

  private static List<Measurement> measureShared(Workload workload, Path corpus, Schedule schedule)
      throws IOException, InterruptedException {
    List<Item> items = Item.readAll(corpus);
    try (PrivateBus bus = new PrivateBus();
        LeaderProcess leader = new LeaderProcess(bus, workload, corpus)) {
      JavaLibrary follower = new JavaLibrary(JavaLibrary.DEE4J.name(), new SharingDriver(leader));
      // The leader's compiler cannot be seen from here, and settles later.
      for (int pass = 0; pass < SHARING_WARM_UPS; pass++) {
        schedule.warmUp(() -> follower.round(workload, items, true));
      }
      return schedule.measure(() -> follower.round(workload, items, false));
    }
  }
}
