package org.dee4j.project;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import aQute.lib.io.IO;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** All Java of the manual, compiled once against the real API. */
final class CompiledExamples {
  static final List<JavaExample> ALL =
      Page.all().stream().flatMap(p -> p.blocks("java").stream()).map(JavaExample::new).toList();

  private static final Path CLASSES = Path.of("target", "manual-classes").toAbsolutePath();
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private static List<String> errors;

  private CompiledExamples() {}

  /** The folder of the classes. Fails with the page and line of each error. */
  static synchronized Path folder() throws IOException {
    if (errors == null) {
      IO.delete(CLASSES);
      errors = compile(ALL, Files.createDirectories(CLASSES));
    }
    assertThat(errors).as("what javac says of the manual").isEmpty();
    return CLASSES;
  }

  static List<String> compile(List<JavaExample> examples, Path into) {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options = List.of("-proc:none", "-cp", CLASS_PATH, "-d", into.toString());
    ToolProvider.getSystemJavaCompiler()
        .getTask(null, null, diagnostics, options, null, examples)
        .call();
    return diagnostics.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .map(CompiledExamples::describe)
        .toList();
  }

  /** Makes one bundle of the plug-ins that the manual shows, as their projects' builds would. */
  static void writeBundle(Path jar) throws Exception {
    try (Builder builder = new Builder()) {
      builder.addClasspath(folder().toFile());
      for (String entry : CLASS_PATH.split(File.pathSeparator)) {
        if (entry.contains("model-api") || entry.contains("org.osgi.service.component")) {
          builder.addClasspath(new File(entry));
        }
      }
      builder.setBundleSymbolicName("org.example.manual");
      builder.setPrivatePackage("org.example.*");
      builder.setImportPackage("!org.dee4j.analysis.kit, org.dee4j.*");
      builder.build().write(jar.toFile());
      assertThat(builder.getErrors()).isEmpty();
    }
  }

  private static String describe(Diagnostic<? extends JavaFileObject> error) {
    String place =
        error.getSource() instanceof JavaExample example
            ? example.block().place(error.getLineNumber() - 1)
            : "javac";
    return place + ": " + error.getMessage(Locale.ROOT);
  }
}
