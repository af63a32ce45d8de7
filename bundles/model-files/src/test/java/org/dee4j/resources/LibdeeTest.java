package org.dee4j.resources;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.dee4j.model.Transaction;
import org.dee4j.testkit.Child;
import org.dee4j.testkit.Requirements;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Exchanges files with the real libdee, in a new process each time. */
class LibdeeTest extends ScratchResources {

  @BeforeAll
  static void needsLibdee() {
    Requirements.libdee();
  }

  @Test
  void libdeeLoadsAModelAViewAndATransactionWithTheirFields() throws Exception {
    Model model = letters();
    resources.store("model", model);
    resources.store("view", dee.views().of(model).where(r -> r.get(0).equals("b")).open());
    try (Transaction edit = model.begin()) {
      edit.append("c", List.of());
      resources.store("transaction", modelType, edit);
    }
    assertLibdeeRewrites(List.of("model", "view", "transaction"));
  }

  @Test
  void libdeeWritesTheSameBytesOnBothSidesOfEachOffsetWidth() throws Exception {
    List<String> names = new ArrayList<>();
    for (int length :
        IntStream.concat(IntStream.range(100, 260), IntStream.range(65_380, 65_540)).toArray()) {
      Model model = dee.models().create(Schema.of("s"));
      model.append("x".repeat(length));
      names.add("length-" + length);
      // Written without a sync each, which would take long.
      put("length-" + length, modelType.externalize(model));
    }
    assertLibdeeRewrites(names);
  }

  @Test
  void libdeeLoadsManyRows() throws Exception {
    Random random = new Random(5);
    Model model = dee.models().create(Schema.of("text:s", "count:u", "score:md", "tags:as"));
    for (int i = 0; i < 3000; i++) {
      model.insert(
          random.nextInt(i + 1),
          "é".repeat(random.nextInt(150)),
          random.nextLong(1L << 32),
          random.nextBoolean() ? null : random.nextGaussian(),
          random.ints(random.nextInt(4)).mapToObj(Integer::toString).toList());
    }
    resources.store("many", model);
    assertLibdeeRewrites(List.of("many"));
    assertThat(rows(load("many.copy"))).isEqualTo(rows(model));
  }

  @Test
  void loadsWhatLibdeeStoredAndGivesFilesTheSameModes() throws Exception {
    libdee(
        "(['s', 'mi'], [[<'a'>, <just 1>], [<'b'>, <just 2>]], @(tt) (5, 7))", "write", "theirs");
    libdee("", "view", "theirs", "view");
    Path ours = scratch.resolve("ours/resources");
    Resources.in(ours).store("theirs", load("theirs"));

    assertThat(load("theirs").seqnum()).isEqualTo(7);
    assertThat(load("theirs").stream().map(row -> row.getString(0))).containsExactly("a", "b");
    assertThat(Envelope.open(content("view")).typeName()).isEqualTo("DeeFilterModel");
    assertThat(rows(load("view"))).containsExactly(load("theirs").rowAt(0).values());
    assertThat(ours.resolve("theirs")).hasBinaryContent(content("theirs"));
    for (String path : List.of("..", ".", "theirs")) {
      assertThat(Files.getPosixFilePermissions(ours.resolve(path)))
          .isEqualTo(Files.getPosixFilePermissions(folder.resolve(path)));
    }
  }

  private void assertLibdeeRewrites(List<String> names) throws Exception {
    List<String> arguments = new ArrayList<>(List.of("copy"));
    names.forEach(name -> arguments.addAll(List.of(name, name + ".copy")));
    libdee("", arguments.toArray(String[]::new));
    for (String name : names) {
      assertThat(content(name + ".copy")).as(name).isEqualTo(content(name));
      assertThat(modelType.externalize(load(name + ".copy"))).as(name).isEqualTo(content(name));
    }
  }

  private void libdee(String input, String... arguments) {
    Map<String, String> home = Map.of("XDG_DATA_HOME", folder.getParent().toString());
    try (Child libdee = Child.python(getClass(), "libdee-resources.py", home, arguments)) {
      libdee.answer(input.lines().toList());
      assertThat(libdee.log()).doesNotContain("CRITICAL");
    }
  }
}
