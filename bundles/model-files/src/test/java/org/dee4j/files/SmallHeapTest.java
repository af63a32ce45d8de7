package org.dee4j.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dee4j.Dee4j;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.dee4j.testkit.Child;
import org.dee4j.testkit.JavaCommand;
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
    List<String> command = JavaCommand.of(Loader.class, "-Xmx32m");
    command.add(file.toString());
    try (Child child = new Child(command)) {
      assertThat(child.answer(List.of()))
          .singleElement()
          .asString()
          .contains("too large for the heap", "-Xmx", "seqnum 0");
    }
  }

  static final class Loader {
    private Loader() {}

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
