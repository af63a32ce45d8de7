package org.dee4j.configuration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A site, with a file of three apps in its folder. */
abstract class SiteTestBase {
  static final String APPS = "name,rating,kind\nCafé,4.5,maps\nAtlas,3.5,maps\n007,2.5,games\n";

  @TempDir Path home;
  Site site;

  @BeforeEach
  void start() throws IOException {
    site = new Site(home).data("apps.csv", APPS);
  }

  @AfterEach
  void stop() {
    site.close();
  }

  void restart() throws IOException {
    site.close();
    site = new Site(home);
  }

  void passUntil(Callable<Boolean> condition) {
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(10))
        .until(
            () -> {
              site.pass();
              return condition.call();
            });
  }

  void assertQuiet() {
    assertThat(site.settle()).isEmpty();
  }

  void assertWarns(String... parts) {
    assertThat(site.settle()).singleElement().asString().contains(parts);
  }
}
