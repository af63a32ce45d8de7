package org.dee4j.benchmarks.sharing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import org.dee4j.benchmarks.work.Jvm;
import org.dee4j.benchmarks.work.Workload;
import org.dee4j.sharing.ShareOptions;

/** A running {@link Leader}. It serves every round of a workload, and so warms up with them. */
public final class LeaderProcess implements AutoCloseable {
  private final String address;
  private final Process process;
  private int rounds;

  public LeaderProcess(PrivateBus bus, Workload workload, Path corpus) throws IOException {
    address = bus.address();
    List<String> command =
        Jvm.command(
            Jvm.options(workload, corpus),
            Leader.class,
            corpus.toString(),
            address,
            workload.label());
    process = bus.confine(new ProcessBuilder(command)).redirectError(Redirect.INHERIT).start();
  }

  /** Has it lead a new swarm, and returns how to join that. */
  ShareOptions nextSwarm() {
    rounds++;
    String swarm = "org.example.Bench" + rounds;
    try {
      BufferedWriter requests = process.outputWriter(UTF_8);
      requests.write(swarm + "\n");
      requests.flush();
      if (!swarm.equals(process.inputReader(UTF_8).readLine())) {
        throw new IllegalStateException("the leader's process did not share " + swarm);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("the leader's process has ended", e);
    }
    return ShareOptions.of(swarm).withAddress(address).asJoiner();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
