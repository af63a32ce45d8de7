package org.dee4j.itests.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.Bundle;

/** The durable back end as a bundle that comes and goes. */
@RunWith(PaxExam.class)
public class DurableBundleIT extends FelixTestBase {
  @Test
  public void itLeavesNoThreadOrClassLoaderAndItsRowsReturn() throws Exception {
    Path data = Path.of(context.getProperty("dee4j.data"));
    assertThat(data).doesNotExist();
    Model fruit = catalog.create("fruit", Schema.of("name:s", "tags:as"), "durable");
    fruit.append("red apple", List.of("sweet"));
    fruit.flush();
    assertThat(data.resolve("m-fruit.rows")).isNotEmptyFile();
    Bundle backend = bundle("durable-model");
    Bundle store =
        Stream.of(context.getBundles())
            .filter(bundle -> "com.h2database.mvstore".equals(bundle.getSymbolicName()))
            .findFirst()
            .orElseThrow();
    List<WeakReference<ClassLoader>> old = List.of(loaderOf(backend), loaderOf(store));

    backend.stop();
    backend.update();
    store.update();
    assertCollected(old);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().matches(".*(MVStore|H2).*"));

    backend.start();
    await().ignoreExceptions().until(() -> fruit.append("green pear", List.of()) != null);
    catalog.close("fruit");
    assertThat(names(catalog.open("fruit"))).containsExactly("red apple", "green pear");
    catalog.drop("fruit");
  }
}
