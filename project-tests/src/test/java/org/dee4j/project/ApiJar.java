package org.dee4j.project;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds one bundle of all the API packages in a tree of sources, for bnd to compare. */
final class ApiJar {
  private static final String SOURCES = "src/main/java";

  private ApiJar() {}

  /** API is what has a package version and is not {@code internal}. */
  static Jar build(Path tree, Path classes) throws Exception {
    List<Path> roots = sourceRoots(tree);
    List<String> packages = new ArrayList<>();
    List<String> files = new ArrayList<>();
    for (Path root : roots) {
      for (Path folder : apiFolders(root)) {
        packages.add(root.relativize(folder).toString().replace(File.separatorChar, '.'));
        try (Stream<Path> members = Files.list(folder)) {
          members.filter(Files::isRegularFile).map(Path::toString).forEach(files::add);
        }
      }
    }
    compile(roots, files, Files.createDirectories(classes));

    Builder builder = new Builder();
    builder.addClasspath(classes.toFile());
    builder.setProperty("Export-Package", String.join(",", packages));
    return builder.build();
  }

  private static List<Path> sourceRoots(Path tree) throws IOException {
    try (Stream<Path> modules =
        Stream.concat(Files.list(tree), Files.list(tree.resolve("bundles")))) {
      return modules.map(module -> module.resolve(SOURCES)).filter(Files::isDirectory).toList();
    }
  }

  private static List<Path> apiFolders(Path root) throws IOException {
    List<Path> folders = new ArrayList<>();
    try (Stream<Path> all = Files.walk(root)) {
      for (Path info : all.filter(file -> file.endsWith("package-info.java")).toList()) {
        if (!info.getParent().endsWith("internal") && Files.readString(info).contains("@Version")) {
          folders.add(info.getParent());
        }
      }
    }
    return folders;
  }

  private static void compile(List<Path> roots, List<String> files, Path classes) {
    String sourcePath =
        roots.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-Xprefer:source", "-implicit:none", "-nowarn"));
    arguments.addAll(List.of("-encoding", "UTF-8", "--release", "17"));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    arguments.addAll(List.of("-sourcepath", sourcePath, "-d", classes.toString()));
    arguments.addAll(files);
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    if (ToolProvider.getSystemJavaCompiler().run(null, said, said, arguments.toArray(String[]::new))
        != 0) {
      throw new AssertionError(said.toString(StandardCharsets.UTF_8));
    }
  }
}
