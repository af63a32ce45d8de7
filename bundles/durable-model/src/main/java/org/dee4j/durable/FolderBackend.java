package org.dee4j.durable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dee4j.model.Schema;
import org.dee4j.model.StorageException;
import org.dee4j.spi.DurableBackend;
import org.dee4j.spi.DurableStore;
import org.jspecify.annotations.Nullable;

/** The models that are stored in one folder. */
class FolderBackend implements DurableBackend {
  private static final String FOLDER_PROPERTY = "dee4j.data";

  private final Function<String, @Nullable String> properties;

  FolderBackend(Function<String, @Nullable String> properties) {
    this.properties = properties;
  }

  @Override
  public List<String> names() {
    Optional<Path> folder = folder().filter(Files::exists);
    try {
      return folder.isEmpty() ? List.of() : ModelPaths.namesIn(folder.get());
    } catch (IOException e) {
      throw new StorageException(
          "cannot list the durable models in " + folder.get() + ": " + Failures.cause(e), e);
    }
  }

  @Override
  public DurableStore create(String name, Schema schema) {
    ModelPaths paths = paths("create", name);
    return withLock(
        "create",
        paths,
        lock -> {
          if (!Files.notExists(paths.rows())) {
            throw new IOException("it is already stored in " + paths.rows() + "; open or drop it");
          }
          return LoggedStore.empty(paths, lock, schema);
        });
  }

  @Override
  public DurableStore open(String name) {
    ModelPaths paths = storedPaths("open", name);
    return withLock("open", paths, lock -> LoggedStore.load(paths, lock));
  }

  @Override
  public void drop(String name) {
    ModelPaths paths = storedPaths("drop", name);
    withLock(
            "drop",
            paths,
            lock -> {
              paths.delete();
              return lock;
            })
        .close();
  }

  private Optional<Path> folder() {
    return Optional.ofNullable(properties.apply(FOLDER_PROPERTY))
        .filter(folder -> !folder.isBlank())
        .map(folder -> Path.of(folder).toAbsolutePath());
  }

  private ModelPaths paths(String verb, String name) {
    String cause = "there is no folder for durable models; set the property " + FOLDER_PROPERTY;
    return ModelPaths.of(folder().orElseThrow(() -> Failures.of(verb, name, cause)), name);
  }

  private ModelPaths storedPaths(String verb, String name) {
    ModelPaths paths = paths(verb, name);
    if (Files.notExists(paths.rows())) {
      throw Failures.of(verb, name, paths.whyMissing());
    }
    return paths;
  }

  /** Hands the model's lock to a step, which keeps it unless it fails. */
  private static <T> T withLock(String verb, ModelPaths paths, Step<T> step) {
    try {
      ModelLock lock = ModelLock.take(paths);
      try {
        return step.run(lock);
      } catch (IOException | RuntimeException | Error e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw Failures.of(verb, paths.name(), Failures.cause(e), e);
    }
  }

  private interface Step<T> {
    T run(ModelLock lock) throws IOException;
  }
}
