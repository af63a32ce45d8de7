package org.dee4j.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dee4j.Dee4j;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.dee4j.resources.Resources;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.testkit.Child;
import org.dee4j.testkit.JavaCommand;
import org.dee4j.value.ValueType;
import org.junit.jupiter.api.Test;

/** Loads at the limits and past them, in a JVM of its own whose heap is small. */
class SmallHeapTest extends Folder {
  private static final String LOADED = "1 rows";
  private static final String TOO_LARGE = "too large for the heap";

  /** What the answer to each file must hold. */
  private final Map<String, String> expected = new LinkedHashMap<>();

  @Test
  void eachLimitIsReachedAndOnePastItIsRefused() throws IOException {
    for (int past = 0; past <= 1; past++) {
      int width = Schema.MAX_COLUMNS + past;
      String wide = past == 0 ? LOADED : "limit of 1024";
      String ones = String.join(",", Collections.nCopies(width, "1"));
      String header =
          IntStream.range(0, width).mapToObj(i -> "c" + i).collect(Collectors.joining(","));
      expect(past + "wide.csv", header + "\n" + ones, wide);
      expect(past + "wide.jsonl", "[" + ones + "]", wide);
      expect(past + "wide.gvariant", "(" + ones + ")", wide);

      int depth = ValueType.MAX_DEPTH + past;
      String deep = past == 0 ? LOADED : "limit of 64 levels";
      String nested = "[".repeat(depth) + "1" + "]".repeat(depth);
      expect(past + "deep.jsonl", "{\"a\":" + nested + "}", deep);
      expect(past + "deep.gvariant", "(" + nested + ",)", deep);

      String text = "x".repeat(ValueType.MAX_BYTES + past);
      String large = past == 0 ? LOADED : "limit of 16 MiB";
      expect(past + "large.csv", "a\n" + text, large);
      expect(past + "large.jsonl", "{\"a\":\"" + text + "\"}", large);
      expect(past + "large.gvariant", "('" + text + "',)", large);
    }
    assertAnswers("-Xmx256m");
  }

  @Test
  void whatCannotFitIsRefusedAndAddsNothing() throws IOException {
    expect("rows.csv", "n\n" + "1\n".repeat(2_000_000), TOO_LARGE);
    expect("rows.jsonl", "{\"n\":1}\n".repeat(2_000_000), TOO_LARGE);
    expect("rows.gvariant", "(1,)\n".repeat(2_000_000), TOO_LARGE);
    String endless = "x".repeat(20 << 20);
    expect("line.csv", "n\n" + endless, TOO_LARGE);
    expect("line.jsonl", "{\"n\":\"" + endless, TOO_LARGE);
    expect("line.gvariant", "('" + endless, TOO_LARGE);

    expect("after.csv", "n\n1", LOADED);
    assertAnswers("-Xmx32m");
  }

  /** A heap that really ran out could fail any thread, and here ends the JVM. */
  @Test
  void aResourceWhoseRowsCannotFitIsRefusedBeforeTheHeapIsFull() throws IOException {
    Model lists = create("a:as");
    lists.appendAll(Collections.nCopies(1000, List.of(Collections.nCopies(1000, "x"))));
    Resources.in(folder).store("resource", lists);
    expected.put("resource", TOO_LARGE);
    assertAnswers("-Xmx32m", "-XX:+ExitOnOutOfMemoryError");
  }

  private void expect(String name, String content, String answer) throws IOException {
    file(name, content);
    expected.put(name, answer);
  }

  private void assertAnswers(String... jvmOptions) {
    try (Child loader = new Child(JavaCommand.of(Loader.class, jvmOptions))) {
      assertThat(Double.parseDouble(loader.readLine()))
          .as("the part of the heap that a share's backlog may take")
          .isLessThanOrEqualTo(0.25);
      expected.forEach(
          (name, answer) -> {
            loader.writeLine(folder.resolve(name).toString());
            assertThat(loader.readLine())
                .as(name)
                .contains(answer)
                .endsWith(answer.equals(LOADED) ? LOADED : "; seqnum 0");
          });
    }
  }

  /** Loads each file that it is given, and says what came of it. */
  static final class Loader {
    private Loader() {}

    public static void main(String[] args) throws IOException {
      System.out.println(
          (double) ShareOptions.of("org.example.A").backlogLimit()
              / Runtime.getRuntime().maxMemory());
      BufferedReader files =
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
      try (Dee4j dee = Dee4j.open()) {
        for (String file = files.readLine(); file != null; file = files.readLine()) {
          System.out.println(load(dee, Path.of(file)));
        }
      }
    }

    private static String load(Dee4j dee, Path file) {
      try (Model model = dee.models().create()) {
        try {
          return (file.endsWith("resource")
                  ? Resources.in(file.resolveSibling("")).load("resource", dee.models()).size()
                  : ModelFiles.append(model, file, LoadOptions.DEFAULTS))
              + " rows";
        } catch (IOException e) {
          return e.getMessage() + "; seqnum " + model.seqnum();
        }
      }
    }
  }
}
