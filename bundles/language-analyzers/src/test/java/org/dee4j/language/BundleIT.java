package org.dee4j.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.TermFilter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.BundleWiring;

/** The built jar in Felix, where it has only those parts of Lucene and ICU that it carries. */
class BundleIT {
  @TempDir Path cache;

  private final List<String> loadedClasses = new CopyOnWriteArrayList<>();
  private Framework felix;
  private BundleContext context;

  @BeforeEach
  void startFelix() throws Exception {
    felix =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    cache.toString(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    "org.dee4j.analysis;version=1.0.0",
                    "felix.bootdelegation.implicit",
                    "false",
                    "felix.service.urlhandlers",
                    "false"));
    felix.start();
    context = felix.getBundleContext();
    context.registerService(
        WeavingHook.class, woven -> loadedClasses.add(woven.getClassName()), null);
  }

  @AfterEach
  void stopFelix() throws Exception {
    felix.stop();
    felix.waitForStop(0);
  }

  private Bundle start() throws Exception {
    Bundle bundle =
        context.installBundle("reference:" + Path.of(System.getProperty("bundle")).toUri());
    bundle.start();
    return bundle;
  }

  private Map<String, Analyzer> analyzers() throws Exception {
    Map<String, Analyzer> analyzers = new TreeMap<>();
    for (ServiceReference<Analyzer> found : context.getServiceReferences(Analyzer.class, null)) {
      analyzers.put((String) found.getProperty("dee.name"), context.getService(found));
    }
    return analyzers;
  }

  @Test
  void loadsNoLibraryUntilAnAnalyzerIsCalledAndExtractsNothing() throws Exception {
    start();
    Map<String, Analyzer> analyzers = analyzers();
    assertThat(analyzers).containsOnlyKeys(Typing.ANALYZERS.keySet());
    assertThat(loadedClasses).hasSizeLessThan(6).allMatch(name -> name.startsWith("org.dee4j."));

    analyzers.get("english").terms("running");
    assertThat(loadedClasses)
        .anyMatch(name -> name.endsWith("EnglishStemmer"))
        .noneMatch(name -> name.endsWith("GermanStemmer") || name.endsWith("Transliterator"));
    try (Stream<Path> files = Files.walk(cache)) {
      assertThat(files.filter(Files::isRegularFile)).allMatch(f -> f.toFile().length() < 10_000);
    }
  }

  @Test
  void worksAsOnAClassPathAndThenLetsGoOfItsClassLoader() throws Exception {
    WeakReference<ClassLoader> loader = useEverythingAndUninstall();
    await()
        .atMost(Duration.ofSeconds(30))
        .until(
            () -> {
              System.gc();
              return loader.get() == null;
            });
  }

  /** On the test's own thread, which lives on, so that a thread-local would show. */
  private WeakReference<ClassLoader> useEverythingAndUninstall() throws Exception {
    List<String> warnings = new CopyOnWriteArrayList<>();
    var console = Logger.getLogger("").getHandlers()[0];
    console.setFilter(entry -> warnings.add(entry.getMessage()));
    Bundle bundle = start();
    String text = String.join(" ", Typing.HARD_WORDS) + " " + "long".repeat(20);
    analyzers()
        .forEach(
            (name, analyzer) -> {
              Analyzer onClassPath = Typing.ANALYZERS.get(name);
              assertThat(analyzer.terms(text)).as(name).isEqualTo(onClassPath.terms(text));
              assertThat(analyzer.query(text)).as(name).isEqualTo(onClassPath.query(text));
            });
    useTheApi(bundle);
    console.setFilter(null);
    assertThat(warnings).isEmpty();

    var loader = new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
    bundle.uninstall();
    return loader;
  }

  @SuppressWarnings("unchecked") // Collation is a Comparator<String> in any class loader.
  private static void useTheApi(Bundle bundle) throws Exception {
    var byId = bundle.loadClass(Transliteration.class.getName()).getMethod("byId", String.class);
    for (String id : List.of("Any-Name", "Title", "Russian-Latin/BGN", "Hant-Hans", "de-ASCII")) {
      assertThat(((TermFilter) byId.invoke(null, id)).apply(Typing.HARD_WORDS))
          .isEqualTo(Transliteration.byId(id).apply(Typing.HARD_WORDS));
    }
    var of = bundle.loadClass(Collation.class.getName()).getMethod("of", Locale.class);
    for (String tag :
        List.of("sv", "nb-NO", "zh-TW", "de-u-co-phonebk-kn", "en-u-kr-grek", "tlh")) {
      Locale locale = Locale.forLanguageTag(tag);
      assertThat(Typing.HARD_WORDS.stream().sorted(Collation.of(locale)).toList())
          .as(tag)
          .isSortedAccordingTo((Comparator<String>) of.invoke(null, locale));
    }
  }
}
