package org.dee4j.configuration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.dee4j.Catalog;
import org.dee4j.Dee4j;
import org.dee4j.model.Models;

/** A real dee4j that follows a folder, a pass at a time, and the warnings that it has given. */
final class Site implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Site.class.getPackageName());

  final Path etc;
  final Dee4j dee;
  final Catalog catalog;

  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final Handler handler =
      new Handler() {
        @Override
        public void publish(LogRecord entry) {
          if (entry.getLevel().equals(java.util.logging.Level.WARNING)) {
            warnings.add(entry.getMessage());
          }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };
  private Reconciler reconciler;
  private Sources sources;
  private boolean hasViews = true;

  Site(Path home) throws IOException {
    etc = Files.createDirectories(home.resolve("etc"));
    System.setProperty("dee4j.data", home.resolve("data").toString());
    dee = Dee4j.open();
    catalog = dee.catalog();
    LOG.setUseParentHandlers(false);
    LOG.addHandler(handler);
    restartBundle();
  }

  void restartBundle() {
    reconciler =
        new Reconciler(
            new Services(
                catalog,
                dee.models(),
                dee.indexes(),
                dee.sharing(),
                () -> Optional.of(dee.views()).filter(views -> hasViews),
                Models.MEMORY::equals));
    sources = new Sources(reconciler, etc, new OtherConfigurations());
  }

  Sources sources() {
    return sources;
  }

  void offerViews(boolean offered) {
    hasViews = offered;
  }

  /** The file of {@code model-apps} and its like. */
  Path file(String what) {
    return etc.resolve("org.dee4j." + what + ".cfg");
  }

  Site write(String what, String... lines) throws IOException {
    put(file(what), String.join("\n", lines).getBytes(UTF_8));
    return this;
  }

  /** Dated long ago, and never the same twice, so that no test waits for a clock. */
  void put(Path file, byte[] content) throws IOException {
    long before = Files.exists(file) ? Files.getLastModifiedTime(file).toMillis() : 0;
    Files.setLastModifiedTime(Files.write(file, content), FileTime.fromMillis(before + 1000));
  }

  Site data(String name, String content) throws IOException {
    put(etc.resolve(name), content.getBytes(UTF_8));
    return this;
  }

  Site delete(String what) throws IOException {
    Files.delete(file(what));
    return this;
  }

  void pass() {
    sources.scan();
    reconciler.pass();
  }

  /** Lets the changes so far take effect, and returns the warnings since the last call. */
  List<String> settle() {
    pass();
    pass();
    pass();
    List<String> given = List.copyOf(warnings);
    warnings.clear();
    return given;
  }

  List<String> names(String model) {
    return catalog.model(model).stream().map(row -> row.getString("name")).toList();
  }

  @Override
  public void close() {
    reconciler.stop();
    dee.close();
    LOG.removeHandler(handler);
    System.clearProperty("dee4j.data");
  }
}
