package org.dee4j.itests.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.dee4j.Catalog;
import org.dee4j.index.Indexes;
import org.dee4j.model.Model;
import org.dee4j.model.Models;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.view.Views;
import org.junit.After;
import org.junit.Before;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Boots Felix with the bundles, and gives each test a small model and the means to drop in more.
 */
public abstract class FelixTestBase {
  private static final String BUNDLES =
      "org.osgi.util.function org.osgi.util.promise org.osgi.service.component org.apache.felix.scr"
          + " model-api collections model-runtime sequence-model filter-model index-hash index-tree"
          + " columns gvariant h2-mvstore durable-model"
          + " text-analyzer byte-buddy assertj-core hamcrest awaitility";
  private static final String DROP_IN = "org.dee4j.itests.felix.dropin.MarkingActivator";

  @Inject protected BundleContext context;
  @Inject protected Models models;
  @Inject protected Indexes indexes;
  @Inject protected Catalog catalog;
  protected Model model;
  private final List<Bundle> droppedIn = new ArrayList<>();

  @Configuration
  public Option[] bundles() {
    Path folder = Path.of(System.getProperty("dee4j.bundles"));
    Stream<Option> ours =
        Stream.of(BUNDLES.split(" "))
            .map(name -> CoreOptions.bundle(folder.resolve(name + ".jar").toUri().toString()));
    return Stream.concat(
            ours,
            Stream.of(
                CoreOptions.junitBundles(),
                CoreOptions.frameworkProperty("dee4j.data")
                    .value(folder.resolveSibling("data-" + UUID.randomUUID()).toString())))
        .toArray(Option[]::new);
  }

  @Before
  public void createModel() {
    model = models.create(Schema.of("name:s", "size:i"));
    model.append("red apple", 1);
    model.append("green pear", 2);
  }

  @After
  public void cleanUp() throws BundleException {
    model.close();
    for (Bundle bundle : droppedIn) {
      if (bundle.getState() != Bundle.UNINSTALLED) {
        bundle.uninstall();
      }
    }
  }

  protected Bundle bundle(String name) {
    return Stream.of(context.getBundles())
        .filter(bundle -> ("org.dee4j." + name).equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow();
  }

  protected Views views() {
    return context.getService(context.getServiceReference(Views.class));
  }

  protected <T> List<T> published(Class<T> type, String name) throws InvalidSyntaxException {
    return context.getServiceReferences(type, "(dee.name=" + name + ")").stream()
        .map(context::getService)
        .toList();
  }

  protected Bundle dropIn(String name, String mark, int ranking) throws Exception {
    Bundle bundle =
        context.installBundle("drop-in:" + name + mark, analyzerJar(name, mark, ranking));
    droppedIn.add(bundle);
    bundle.start();
    return bundle;
  }

  protected static InputStream analyzerJar(String name, String mark, int ranking)
      throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "example." + name + ranking);
    headers.putValue("Bundle-Activator", DROP_IN);
    headers.putValue(
        "Import-Package",
        "org.dee4j.analysis,org.dee4j.index,org.dee4j.model,org.dee4j.view,org.osgi.framework");
    headers.putValue("Name-Of-Analyzer", name);
    headers.putValue("Mark", mark);
    headers.putValue("Ranking", "" + ranking);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      for (String suffix : List.of(".class", "$1.class")) {
        String entry = DROP_IN.replace('.', '/') + suffix;
        jar.putNextEntry(new JarEntry(entry));
        try (InputStream code = FelixTestBase.class.getResourceAsStream("/" + entry)) {
          code.transferTo(jar);
        }
      }
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }

  protected static WeakReference<ClassLoader> loaderOf(Bundle bundle) {
    return new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
  }

  /** Refreshes the framework, and waits for these class loaders to be collected. */
  protected void assertCollected(List<WeakReference<ClassLoader>> loaders)
      throws InterruptedException {
    CountDownLatch refreshed = new CountDownLatch(1);
    context
        .getBundle(0)
        .adapt(FrameworkWiring.class)
        .refreshBundles(null, event -> refreshed.countDown());
    assertThat(refreshed.await(30, TimeUnit.SECONDS)).isTrue();
    await()
        .untilAsserted(
            () -> {
              System.gc();
              assertThat(loaders.stream().filter(loader -> loader.get() != null).count()).isZero();
            });
  }

  protected static List<String> names(Iterable<Row> rows) {
    List<String> names = new ArrayList<>();
    rows.forEach(row -> names.add(row.getString(0)));
    return names;
  }
}
