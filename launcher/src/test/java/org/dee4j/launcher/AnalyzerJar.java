package org.dee4j.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds an analyzer bundle as an outsider would, against the platform's jars. */
final class AnalyzerJar {
  private static final String SOURCE =
      """
      import java.util.*;
      import org.dee4j.analysis.Analyzer;
      import org.osgi.framework.*;

      public class Tagger implements BundleActivator {
        public void start(BundleContext context) {
          String tag = context.getBundle().getHeaders().get("Tag");
          if (tag.isEmpty()) throw new IllegalStateException("out of order");
          Analyzer analyzer = (text, tokens) -> {
            if (text.equals("hang")) new java.util.concurrent.Semaphore(0).acquireUninterruptibly();
            tokens.accept(tag + text);
          };
          context.registerService(Analyzer.class, analyzer, new Hashtable<>(Map.of("dee.name", "tagger")));
        }

        public void stop(BundleContext context) {}
      }
      """;

  private static final String COMPONENT =
      """
      <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="tagger" activate="start">
        <implementation class="Tagger"/>
      </scr:component>
      """;

  private final byte[] activator;

  AnalyzerJar(Path scratch) throws IOException {
    Path source = Files.writeString(scratch.resolve("Tagger.java"), SOURCE);
    String classPath =
        Dee4jProcess.PLATFORM.resolve("bundles/model-api.jar")
            + File.pathSeparator
            + Dee4jProcess.PLATFORM.resolve("lib/org.apache.felix.framework.jar");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-nowarn", "-cp", classPath, source.toString()))
        .isZero();
    activator = Files.readAllBytes(scratch.resolve("Tagger.class"));
  }

  /**
   * A bundle whose analyzer puts the tag before each text, and never returns from the text "hang".
   * With no tag, it cannot start.
   */
  byte[] tagging(String tag, String... moreImports) throws IOException {
    String imports =
        Stream.concat(Stream.of("org.dee4j.analysis", "org.osgi.framework"), Stream.of(moreImports))
            .collect(Collectors.joining(","));
    return jar(
        Map.of(
            "Bundle-SymbolicName",
            "example.tagger",
            "Bundle-Activator",
            "Tagger",
            "Import-Package",
            imports,
            "Tag",
            tag));
  }

  /** A bundle that starts, but whose Declarative Services component throws. */
  byte[] withFailingComponent() throws IOException {
    return jar(
        Map.of(
            "Bundle-SymbolicName",
            "example.tagger",
            "Service-Component",
            "tagger.xml",
            "Import-Package",
            "org.dee4j.analysis,org.osgi.framework",
            "Tag",
            ""));
  }

  byte[] exporting(String packageName) throws IOException {
    return jar(Map.of("Bundle-SymbolicName", "example.library", "Export-Package", packageName));
  }

  private byte[] jar(Map<String, String> headers) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
    headers.forEach(manifest.getMainAttributes()::putValue);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      jar.putNextEntry(new JarEntry("Tagger.class"));
      jar.write(activator);
      jar.putNextEntry(new JarEntry("tagger.xml"));
      jar.write(COMPONENT.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
