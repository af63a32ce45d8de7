package org.dee4j.project;

import static java.util.stream.Collectors.toSet;

import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Analyzer;
import aQute.bnd.osgi.Clazz;
import aQute.bnd.osgi.Descriptors.PackageRef;
import aQute.bnd.osgi.Descriptors.TypeRef;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.FileResource;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** What the build has made of a folder of {@code bundles/}: its manifest and its own classes. */
record BuiltBundle(String name, Domain manifest, List<Type> types) {
  /**
   * A class, under the name of the top-level one that it is in.
   *
   * @param uses the top-level classes that it needs at run time
   * @param shownPackages the packages that its public and protected signatures mention
   */
  record Type(String name, Set<String> uses, Set<String> shownPackages) {}

  static BuiltBundle in(Path folder) throws Exception {
    Path classes = folder.resolve("target/classes");
    List<Type> types = new ArrayList<>();
    try (Analyzer analyzer = new Analyzer();
        InputStream manifest = Files.newInputStream(classes.resolve(JarFile.MANIFEST_NAME));
        Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(path -> path.startsWith(classes.resolve("org"))).toList()) {
        if (file.toString().endsWith(".class")) {
          types.add(parse(new Clazz(analyzer, file.toString(), new FileResource(file))));
        }
      }
      String name = folder.getFileName().toString();
      return new BuiltBundle(name, Domain.domain(new Manifest(manifest)), types);
    }
  }

  static String packageOf(String className) {
    return className.substring(0, Math.max(0, className.lastIndexOf('.')));
  }

  Parameters exports() {
    return manifest.getExportPackage();
  }

  /** Those of its own classes, and those of a library that it exports. */
  Stream<String> packages() {
    return Stream.concat(
            types.stream().map(type -> packageOf(type.name())), exports().keySet().stream())
        .distinct();
  }

  /** Whether the framework makes this class, as a component or as the activator. */
  boolean isStartedByOsgi(String className) {
    return className.equals(manifest.getBundleActivator())
        || manifest
            .getParameters("Service-Component")
            .containsKey("OSGI-INF/" + className + ".xml");
  }

  private static Type parse(Clazz parsed) throws Exception {
    Set<String> uses = parsed.parseClassFile().stream().map(BuiltBundle::topLevel).collect(toSet());
    Set<String> shown = parsed.getAPIUses().stream().map(PackageRef::getFQN).collect(toSet());
    return new Type(topLevel(parsed.getClassName()), uses, shown);
  }

  private static String topLevel(TypeRef type) {
    return type.getFQN().split("[$\\[]")[0];
  }
}
