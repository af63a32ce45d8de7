package org.dee4j.project;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dee4j.project.BuiltBundle.packageOf;

import aQute.bnd.header.Attrs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dee4j.project.BuiltBundle.Type;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the compiled bundles to the diagram and the rules of {@code docs/architecture.md}. */
class StructureTest {
  /** Any bundle may use it, so the diagram has no arrows to it. */
  private static final String API = "model-api";

  private static final List<BuiltBundle> BUNDLES = new ArrayList<>();
  private static final Map<String, String> OWNERS = new HashMap<>();
  private static Diagram diagram;

  @BeforeAll
  static void read() throws Exception {
    diagram = Diagram.on(Checkout.ROOT.resolve("docs/architecture.md"));
    try (Stream<Path> folders = Files.list(Checkout.ROOT.resolve("bundles"))) {
      for (Path folder : folders.filter(path -> Files.exists(path.resolve("pom.xml"))).toList()) {
        BUNDLES.add(BuiltBundle.in(folder));
      }
    }
    for (BuiltBundle bundle : BUNDLES) {
      bundle
          .packages()
          .forEach(
              name ->
                  assertThat(OWNERS.put(name, bundle.name()))
                      .as("another bundle with " + name)
                      .isNull());
    }
  }

  @Test
  void theDiagramShowsEveryBundleAndExactlyWhatItUses() {
    assertThat(diagram.arrows().keySet())
        .containsExactlyInAnyOrderElementsOf(BUNDLES.stream().map(BuiltBundle::name).toList());
    for (BuiltBundle bundle : BUNDLES) {
      assertThat(bundlesUsedBy(bundle))
          .as("what %s uses, against its arrows", bundle.name())
          .filteredOn(used -> !used.equals(API))
          .containsExactlyInAnyOrderElementsOf(diagram.arrows().get(bundle.name()));
    }
  }

  @Test
  void dependenciesPointOneWayBetweenBundles() {
    Map<String, Set<String>> uses = new TreeMap<>();
    BUNDLES.forEach(bundle -> uses.put(bundle.name(), bundlesUsedBy(bundle)));
    assertThat(onCycles(uses)).as("bundles on a cycle").isEmpty();
    assertThat(uses.get(API)).as("what the API uses").isEmpty();
  }

  @Test
  void dependenciesPointOneWayBetweenPackages() {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Type type : BUNDLES.stream().flatMap(bundle -> bundle.types().stream()).toList()) {
      String own = packageOf(type.name());
      Set<String> used = uses.computeIfAbsent(own, name -> new HashSet<>());
      type.uses().forEach(other -> used.add(packageOf(other)));
      used.remove(own);
    }
    assertThat(onCycles(uses)).as("packages on a cycle").isEmpty();
  }

  @Test
  void providersAreReachedOnlyAsServices() {
    for (BuiltBundle bundle : BUNDLES) {
      assertThat(bundlesUsedBy(bundle))
          .as("what %s uses", bundle.name())
          .doesNotContainAnyElementsOf(diagram.groups().get("providers"));
    }
  }

  /** Nothing that a plain class path loads can then lead to OSGi. */
  @Test
  void onlyComponentsAndWhatTheyAloneUseKnowOsgi() {
    for (BuiltBundle bundle : BUNDLES) {
      if (diagram.groups().get("platform").contains(bundle.name())) {
        continue;
      }
      for (String aware : usersOf(bundle, "org\\.(osgi|apache\\.felix)\\..*")) {
        Set<String> users = usersOf(bundle, aware);
        users.remove(aware);
        String fault = aware + " knows OSGi, and is used by";
        if (bundle.isStartedByOsgi(aware)) {
          assertThat(users).as(fault).isEmpty();
        } else {
          assertThat(users).as(fault).isNotEmpty().allMatch(bundle::isStartedByOsgi, "a component");
        }
      }
    }
  }

  @Test
  void internalPackagesAreExportedOnlyToThoseWhoAskForThem() {
    for (BuiltBundle bundle : BUNDLES) {
      for (String name : bundle.packages().filter(StructureTest::isInternal).toList()) {
        assertThat(bundle.exports().getOrDefault(name, new Attrs()))
            .as("the export of " + name)
            .containsEntry("dee4j", "internal")
            .containsEntry("mandatory:", "dee4j");
      }
    }
  }

  @Test
  void theApiMentionsNothingButApiAndTheJdk() {
    Set<String> api =
        BUNDLES.stream()
            .flatMap(bundle -> bundle.exports().keySet().stream())
            .filter(name -> name.startsWith("org.dee4j") && !isInternal(name))
            .collect(toSet());
    assertThat(api).contains("org.dee4j.model");
    BUNDLES.stream()
        .flatMap(bundle -> bundle.types().stream())
        .filter(type -> api.contains(packageOf(type.name())))
        .forEach(
            type ->
                assertThat(type.shownPackages())
                    .as("the signatures of " + type.name())
                    .allMatch(
                        name ->
                            api.contains(name)
                                || name.matches("javax?\\..*|org\\.jspecify\\..*|\\."),
                        "API"));
  }

  private static boolean isInternal(String packageName) {
    return packageName.endsWith(".internal");
  }

  private static Set<String> bundlesUsedBy(BuiltBundle bundle) {
    return bundle.types().stream()
        .flatMap(type -> type.uses().stream())
        .map(used -> OWNERS.get(packageOf(used)))
        .filter(owner -> owner != null && !owner.equals(bundle.name()))
        .collect(toSet());
  }

  private static Set<String> usersOf(BuiltBundle bundle, String classPattern) {
    Set<String> users = new TreeSet<>();
    bundle.types().stream()
        .filter(type -> type.uses().stream().anyMatch(used -> used.matches(classPattern)))
        .forEach(type -> users.add(type.name()));
    return users;
  }

  private static List<String> onCycles(Map<String, Set<String>> uses) {
    return uses.keySet().stream()
        .filter(node -> leadsTo(node, node, uses, new HashSet<>()))
        .toList();
  }

  private static boolean leadsTo(
      String from, String goal, Map<String, Set<String>> uses, Set<String> seen) {
    return uses.getOrDefault(from, Set.of()).stream()
        .anyMatch(next -> next.equals(goal) || (seen.add(next) && leadsTo(next, goal, uses, seen)));
  }
}
