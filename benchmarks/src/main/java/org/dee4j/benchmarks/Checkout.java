package org.dee4j.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Where things are in the source tree, once {@code benchmarks/run} has built them.
 *
 * @param benchmarks the folder of that script
 */
record Checkout(Path benchmarks) {
  Path libdeeBench() {
    return benchmarks.resolve("target/libdee-bench");
  }

  Path runScript() {
    return benchmarks.resolveSibling("dee4j");
  }

  /** Holds {@code felix.jar}, and Gogo in {@code bundle}. */
  Path bareFelix() {
    return benchmarks.resolve("target/quick/felix");
  }

  /** The corpus of this size, which is made if it is missing or stale. */
  Path corpus(int rows) throws IOException, InterruptedException {
    Path maker = benchmarks.resolve("make-corpus");
    Path corpus = benchmarks.resolve("target/corpus-" + rows + ".tsv");
    if (Files.exists(corpus)
        && Files.getLastModifiedTime(corpus).compareTo(Files.getLastModifiedTime(maker)) > 0) {
      return corpus;
    }
    Path part = Path.of(corpus + ".part");
    Process making =
        new ProcessBuilder("python3", maker.toString(), Integer.toString(rows))
            .redirectOutput(part.toFile())
            .redirectError(Redirect.INHERIT)
            .start();
    if (making.waitFor() != 0) {
      throw new IOException("make-corpus failed");
    }
    return Files.move(part, corpus, StandardCopyOption.REPLACE_EXISTING);
  }
}
