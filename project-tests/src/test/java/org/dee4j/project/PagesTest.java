package org.dee4j.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dee4j.project.Page.Excerpt;
import org.junit.jupiter.api.Test;

/** The manual holds together, and no example hides from the tests that run them. */
class PagesTest {
  private static final Set<String> LANGUAGES =
      Set.of("", "java", "properties", "csv", "sh", "xml", "mermaid");
  private static final Pattern JAVA_LINE = Pattern.compile("(?m)(\\);|\\) \\{)( *//.*)?$");
  private static final Pattern VERSION =
      Pattern.compile("(?:<version>|mvn:org\\.dee4j/\\w+/)([^</]+)");

  private final List<Page> pages = Page.all();

  @Test
  void linksLeadToFilesAndHeadingsThatExist() {
    List<Excerpt> links =
        pages.stream()
            .flatMap(page -> page.links().stream())
            .filter(link -> !link.text().startsWith("https://"))
            .toList();

    assertThat(links).isNotEmpty();
    assertThat(links.stream().filter(link -> !resolves(link)).map(PagesTest::describe)).isEmpty();
  }

  @Test
  void everyPageOfDocsIsLinkedFromAnother() {
    List<Path> linked =
        pages.stream()
            .flatMap(page -> page.links().stream())
            .filter(link -> !fileOf(link).equals(link.file()))
            .map(PagesTest::fileOf)
            .toList();

    assertThat(pages.stream().map(Page::file).filter(f -> f.getParent().endsWith("docs")))
        .isNotEmpty()
        .isSubsetOf(linked);
  }

  @Test
  void blocksAreInAKnownLanguage() {
    assertThat(
            pages.stream()
                .flatMap(page -> page.languages().stream())
                .filter(language -> !LANGUAGES.contains(language.text()))
                .map(PagesTest::describe))
        .isEmpty();
  }

  @Test
  void javaIsMarkedAsJava() {
    assertThat(
            pages.stream()
                .flatMap(page -> page.blocks("").stream())
                .filter(block -> JAVA_LINE.matcher(block.text()).find())
                .map(Excerpt::place))
        .isEmpty();
  }

  @Test
  void versionsAreTheProjects() throws IOException {
    String pom = Files.readString(Checkout.ROOT.resolve("project-tests/pom.xml"));

    assertThat(
            pages.stream()
                .flatMap(page -> Stream.of(page.blocks(""), page.blocks("xml")))
                .flatMap(List::stream)
                .flatMap(block -> versionsIn(block.text())))
        .containsOnly(versionsIn(pom).findFirst().orElseThrow());
  }

  private static Stream<String> versionsIn(String text) {
    return VERSION.matcher(text).results().map(match -> match.group(1));
  }

  private static boolean resolves(Excerpt link) {
    String[] parts = link.text().split("#", 2);
    Path file = fileOf(link);
    return Files.exists(file) && (parts.length == 1 || new Page(file).anchors().contains(parts[1]));
  }

  private static Path fileOf(Excerpt link) {
    String path = link.text().split("#", 2)[0];
    return path.isEmpty() ? link.file() : link.file().resolveSibling(path).normalize();
  }

  private static String describe(Excerpt excerpt) {
    return excerpt.place() + ": " + excerpt.text();
  }
}
