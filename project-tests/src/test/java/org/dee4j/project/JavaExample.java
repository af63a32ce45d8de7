package org.dee4j.project;

import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.SimpleJavaFileObject;
import org.dee4j.project.Page.Excerpt;

/**
 * A Java block of the manual as a source file, line for line. A block is a whole file if it names
 * its package, members of a class if it starts with an annotation, and otherwise statements, which
 * see the variables of {@link ExampleScope}. One that shows no imports gets the usual ones.
 */
final class JavaExample extends SimpleJavaFileObject {
  static final List<String> API_PACKAGES =
      Stream.of(
              "",
              ".analysis",
              ".files",
              ".index",
              ".language",
              ".model",
              ".resources",
              ".sharing",
              ".spi",
              ".swing",
              ".value",
              ".view")
          .map("org.dee4j"::concat)
          .toList();

  private static final Pattern PACKAGE = Pattern.compile("\\Apackage (.+);");
  private static final Pattern CLASS = Pattern.compile("(?m)^(?:public |final )*class (\\w+)");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
  private static final Pattern PRINTS = Pattern.compile("// Prints: (.*)");
  private static final String OTHER_PACKAGES =
      "java.net java.nio.file java.time java.util java.util.function javax.swing"
          + " org.osgi.framework org.osgi.service.component.annotations";
  private static final String USUAL_IMPORTS =
      Stream.concat(API_PACKAGES.stream(), Stream.of(OTHER_PACKAGES.split(" ")))
          .map(name -> "import " + name + ".*;")
          .collect(joining());

  private final Excerpt block;
  private final String className;

  JavaExample(Excerpt block) {
    this(block, classNameOf(block));
  }

  private JavaExample(Excerpt block, String className) {
    super(URI.create("manual:///" + className.replace('.', '/') + ".java"), Kind.SOURCE);
    this.block = block;
    this.className = className;
  }

  Excerpt block() {
    return block;
  }

  String className() {
    return className;
  }

  boolean isWholeFile() {
    return first(PACKAGE, block).isPresent();
  }

  /** Whether these are statements that need no OSGi framework. */
  boolean runsAlone() {
    return !isWholeFile() && !isMembers() && !block.text().contains("admin.");
  }

  /** The lines that its comments say it prints. */
  List<String> promisedOutput() {
    return PRINTS.matcher(block.text()).results().map(match -> match.group(1)).toList();
  }

  @Override
  public String getCharContent(boolean ignoreEncodingErrors) {
    if (isWholeFile()) {
      return block.text();
    }
    String imports =
        IMPORT.matcher(block.text()).results().map(MatchResult::group).collect(joining());
    String body =
        IMPORT
            .matcher(block.text())
            .replaceAll("")
            .replace('"' + Sandbox.SHOWN_NATS + '"', "System.getenv(\"NATS_URL\")");
    String scope = ExampleScope.class.getName();
    return (imports.isEmpty() ? USUAL_IMPORTS : imports)
        + (isMembers()
            ? "class %s { %s }".formatted(className, body)
            : "public class %s extends %s { protected void run() throws Exception { %s } }"
                .formatted(className, scope, body));
  }

  @Override
  public String toString() {
    return block.place();
  }

  private boolean isMembers() {
    return block.text().startsWith("@");
  }

  private static String classNameOf(Excerpt block) {
    return first(PACKAGE, block)
        .map(name -> name + "." + first(CLASS, block).orElse("Unnamed"))
        .orElse(block.place().replaceAll("\\W", "_"));
  }

  private static Optional<String> first(Pattern pattern, Excerpt block) {
    return pattern.matcher(block.text()).results().findFirst().map(match -> match.group(1));
  }
}
