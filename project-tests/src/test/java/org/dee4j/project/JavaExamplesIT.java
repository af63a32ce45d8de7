package org.dee4j.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dee4j.project.Page.Excerpt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The manual's Java compiles, runs, and prints what its comments say. */
class JavaExamplesIT {
  @TempDir Path folder;
  private Sandbox sandbox;

  @BeforeEach
  void prepare() {
    sandbox = new Sandbox(folder);
  }

  @AfterEach
  void stop() throws Exception {
    sandbox.stop();
  }

  @Test
  void everyBlockCompiles() throws IOException {
    Path classes = CompiledExamples.folder();

    assertThat(CompiledExamples.ALL)
        .isNotEmpty()
        .allSatisfy(
            example ->
                assertThat(classes.resolve(example.className().replace('.', '/') + ".class"))
                    .exists());
  }

  @Test
  void anErrorNamesItsPageAndLine() throws IOException {
    Path file = Files.writeString(folder.resolve("page.md"), "# A\n\n```java\n\napps.no();\n```\n");
    Excerpt block = new Page(file).blocks("java").get(0);

    assertThat(CompiledExamples.compile(List.of(new JavaExample(block)), folder))
        .singleElement()
        .asString()
        .contains("page.md:5: cannot find symbol");
  }

  @TestFactory
  Stream<DynamicTest> statementsRun() throws IOException {
    sandbox.start();
    Terminal runner = sandbox.java(CompiledExamples.folder());
    return CompiledExamples.ALL.stream()
        .filter(JavaExample::runsAlone)
        .map(example -> dynamicTest(example.toString(), () -> run(example, runner)));
  }

  /** The examples' own build runs those files. */
  @Test
  void theAnalyzerIsShownAsItsProjectHasIt() {
    Path sources = Checkout.ROOT.resolve("examples/analyzer/src");

    assertThat(CompiledExamples.ALL)
        .filteredOn(example -> example.className().startsWith("org.example.parts."))
        .hasSize(2)
        .allSatisfy(
            example -> {
              String name = example.className().replace('.', '/');
              Path tree = sources.resolve(name.endsWith("Test") ? "test/java" : "main/java");
              assertThat(tree.resolve(name + ".java")).hasContent(example.block().text());
            });
  }

  private void run(JavaExample example, Terminal runner) {
    sandbox.localize(example.block().text());
    List<String> output = runner.ask(example.className());

    assertThat(output).as("the output of %s", example).doesNotContain(ExampleRunner.FAILED);
    if (!example.promisedOutput().isEmpty()) {
      assertThat(output).as("the output of %s", example).isEqualTo(example.promisedOutput());
    }
  }
}
