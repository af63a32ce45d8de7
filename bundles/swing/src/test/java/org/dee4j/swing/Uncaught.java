package org.dee4j.swing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test for what any thread leaves uncaught, which is where a listener's failure goes. */
final class Uncaught implements BeforeEachCallback, AfterEachCallback {
  final List<Throwable> failures = new CopyOnWriteArrayList<>();

  @Override
  public void beforeEach(ExtensionContext context) {
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> failures.add(failure));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Thread.setDefaultUncaughtExceptionHandler(null);
    assertThat(failures.stream().limit(1)).isEmpty();
  }
}
