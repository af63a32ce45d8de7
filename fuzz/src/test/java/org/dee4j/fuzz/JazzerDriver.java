package org.dee4j.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What Jazzer calls. It finds these methods by name, so nothing here depends on it. */
public final class JazzerDriver {
  private static Trial trial;
  private static long accepted;

  private JazzerDriver() {}

  /** Lists the targets. */
  public static void main(String[] none) {
    Stream.of(Targets.values()).forEach(System.out::println);
  }

  /** Opens the target, and adds its seeds to the folder of its corpus. */
  public static void fuzzerInitialize() throws IOException {
    trial = new Trial(Targets.named(System.getProperty("fuzz.target")).open());
    for (int i = 0; i < trial.seeds().size(); i++) {
      Files.write(Path.of(System.getProperty("fuzz.corpus"), "seed-" + i), trial.seeds().get(i));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    accepted += trial.accepts(input) ? 1 : 0;
  }

  public static void fuzzerTearDown() throws IOException {
    System.err.println("stat::accepted_inputs: " + accepted);
    trial.close();
  }
}
