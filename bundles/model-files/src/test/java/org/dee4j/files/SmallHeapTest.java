package org.dee4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.dee4j.Dee4j;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loads in a JVM of its own, whose heap the rows cannot fit. */
class SmallHeapTest extends Folder {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"t.csv | n | 1", "t.jsonl | '' | {\"n\":1}", "t.gvariant | '' | (1,)"})
  void aFileTooLargeIsRefusedAndAddsNothing(String name, String header, String row)
      throws Exception {
    Path file = file(name, header + "\n" + (row + "\n").repeat(2_000_000));
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(output).contains("too large for the heap", "-Xmx", "seqnum 0");
    assertThat(child.waitFor()).isZero();
  }

  static final class Child {
    private Child() {}

    public static void main(String[] args) throws IOException {
      try (Dee4j dee = Dee4j.open()) {
        Model model = dee.models().create(Schema.of("n:x"));
        try {
          ModelFiles.append(model, Path.of(args[0]), LoadOptions.DEFAULTS);
        } catch (LoadException e) {
          System.out.println(e.getMessage() + "; seqnum " + model.seqnum());
        }
      }
    }
  }
}
