package org.dee4j.benchmarks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dee4j.benchmarks.report.Results;
import org.dee4j.benchmarks.work.Job;
import org.dee4j.benchmarks.work.Workload;

/**
 * The command line of {@code benchmarks/run}.
 *
 * @param tsv whether to print lines of figures in place of tables
 * @param rows the size of the corpus
 * @param effort see {@link Schedule}
 * @param libraries the names of those to run
 * @param jvm more options for the forks
 * @param jobs what to run, in order
 */
record Options(
    boolean tsv,
    int rows,
    double effort,
    List<String> libraries,
    List<String> jvm,
    List<Job> jobs) {
  private static final String GROWTH = "growth";
  private static final int DEFAULT_ROWS = 100_000;

  static Options parse(List<String> arguments) {
    boolean tsv = false;
    int rows = DEFAULT_ROWS;
    double effort = 1;
    List<String> libraries = Results.LIBRARIES;
    List<String> jvm = new ArrayList<>();
    Set<Job> wanted = new HashSet<>();
    Deque<String> rest = new ArrayDeque<>(arguments);
    while (!rest.isEmpty()) {
      String argument = rest.remove();
      switch (argument) {
        case "--tsv" -> tsv = true;
        case "--rows" -> rows = (int) number(argument, rest, Workload.LIVE_CHANGES);
        case "--effort" -> effort = number(argument, rest, 0);
        case "--only" -> libraries = libraries(value(argument, rest));
        case "--jvm" -> jvm.add(value(argument, rest));
        default -> wanted.addAll(jobsNamed(argument));
      }
    }
    List<Job> jobs =
        Job.all().stream().filter(job -> wanted.isEmpty() || wanted.contains(job)).toList();
    return new Options(tsv, rows, effort, libraries, jvm, jobs);
  }

  /** The options for one fork, with its names filled in. */
  List<String> jvmOptions(Job job, String library) {
    return jvm.stream()
        .map(option -> option.replace("{workload}", job.label()).replace("{library}", library))
        .toList();
  }

  private static String value(String option, Deque<String> rest) {
    if (rest.isEmpty()) {
      throw new IllegalArgumentException(option + " needs a value; see --help");
    }
    return rest.remove();
  }

  private static double number(String option, Deque<String> rest, int least) {
    String text = value(option, rest);
    if (!text.matches("[0-9]{1,8}(\\.[0-9]+)?") || Double.parseDouble(text) < least) {
      throw new IllegalArgumentException(
          option + " takes a number from " + least + " up, not \"" + text + "\"");
    }
    return Double.parseDouble(text);
  }

  private static List<String> libraries(String list) {
    List<String> names = List.of(list.split(",", -1));
    for (String name : names) {
      if (!Results.LIBRARIES.contains(name)) {
        throw new IllegalArgumentException(
            "no library \"" + name + "\"; there are " + String.join(", ", Results.LIBRARIES));
      }
    }
    return names;
  }

  private static List<Job> jobsNamed(String name) {
    List<Job> jobs = Job.all().stream().filter(job -> isCalled(job, name)).toList();
    if (jobs.isEmpty()) {
      throw new IllegalArgumentException(
          String.format(
              "no option, group or workload \"%s\"; the groups are %s and %s; the workloads are %s",
              name,
              join(Stream.of(Workload.Group.values()).map(Workload.Group::label)),
              GROWTH,
              join(Job.all().stream().map(Job::label))));
    }
    return jobs;
  }

  private static boolean isCalled(Job job, String name) {
    return name.equals(job.label())
        || (name.equals(GROWTH) && job.workload().grows())
        || (name.equals(job.workload().group().label()) && !job.grown());
  }

  private static String join(Stream<String> names) {
    return names.collect(Collectors.joining(", "));
  }
}
