package org.dee4j.resources;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dee4j.atomic.AtomicFile;
import org.dee4j.collections.internal.HeapBudget;
import org.dee4j.gvariant.internal.BinaryWriter;
import org.dee4j.model.Model;
import org.dee4j.model.Models;

/**
 * Files that hold models or other values by name, as libdee's do. Immutable.
 *
 * <pre>{@code
 * Resources resources = Resources.standard();
 * resources.store("org.example.apps", apps);
 * Model again = resources.load("org.example.apps", models);
 * }</pre>
 *
 * <p>A name is a path inside the folder. One that is empty or has a {@code ..} in its path is an
 * {@link IllegalArgumentException}.
 */
public final class Resources {
  private final List<Path> folders;

  private Resources(List<Path> folders) {
    this.folders = folders;
  }

  /** In libdee's folder: {@code resources} under {@code $XDG_DATA_HOME} or its default. */
  public static Resources standard() {
    return in(standardFolder(System.getenv()));
  }

  /** In this folder, which the first store creates. */
  public static Resources in(Path folder) {
    return new Resources(List.of(folder.toAbsolutePath()));
  }

  static Path standardFolder(Map<String, String> environment) {
    String data = environment.getOrDefault("XDG_DATA_HOME", "");
    if (!data.isEmpty()) {
      return Path.of(data, "resources");
    }
    String home = environment.getOrDefault("HOME", "");
    return Path.of(
        home.isEmpty() ? System.getProperty("user.home") : home, ".local", "share", "resources");
  }

  /** These resources, with one more folder to load from after the others. */
  public Resources withSearchPath(Path folder) {
    return new Resources(
        Stream.concat(folders.stream(), Stream.of(folder.toAbsolutePath())).toList());
  }

  /** The folders in the order in which they are searched. Stores go to the first. */
  public List<Path> folders() {
    return folders;
  }

  /** The names of the files directly in any of the folders. */
  public NavigableSet<String> names() throws IOException {
    NavigableSet<String> names = new TreeSet<>();
    for (Path folder : folders.stream().filter(Files::isDirectory).toList()) {
      try (Stream<Path> files = Files.list(folder)) {
        files
            .filter(Files::isRegularFile)
            .map(file -> folder.relativize(file).toString())
            .filter(name -> !name.startsWith(AtomicFile.DRAFT_PREFIX))
            .forEach(names::add);
      } catch (UncheckedIOException e) {
        throw new IOException("cannot list the resources in " + folder, e);
      }
    }
    return names;
  }

  /**
   * Stores a model, view or transaction as it is at one moment, as a plain model that any libdee
   * process can load. The file is replaced atomically, and is on disk when this returns.
   */
  public void store(String name, Model model) throws IOException {
    replace(
        name, () -> Envelope.seal(ModelCodec.PLAIN_MODEL, out -> ModelWriter.write(model, out)));
  }

  /** Stores a value of any type, as {@link #store(String, Model)} does a model. */
  public <T> void store(String name, ResourceType<T> type, T value) throws IOException {
    replace(name, () -> type.fileContent(value));
  }

  /** Loads a new model in memory, as {@link #load(String, ResourceType)} does any value. */
  public Model load(String name, Models models) throws IOException {
    return load(name, ResourceType.models(models));
  }

  /**
   * Loads from the first folder whose file of this name can be parsed. A corrupt file that is
   * passed over is logged as a warning.
   *
   * @throws ResourceNotFoundException if no folder has such a file
   * @throws CorruptResourceException if there are files, but none can be parsed
   */
  public <T> T load(String name, ResourceType<T> type) throws IOException {
    List<CorruptResourceException> corrupt = new ArrayList<>();
    for (Path folder : folders) {
      ResourceFile file = new ResourceFile(folder, name);
      Optional<T> value;
      try {
        value = file.read().map(type::parseExternal);
      } catch (IllegalArgumentException e) {
        corrupt.add(new CorruptResourceException(name, folder, e));
        continue;
      } catch (IOException | OutOfMemoryError e) {
        throw failure("load", name, file, e);
      }
      if (value.isPresent()) {
        corrupt.forEach(passed -> warn(passed.getMessage() + "; loaded the one in " + folder));
        return value.get();
      }
    }
    if (corrupt.isEmpty()) {
      throw new ResourceNotFoundException(name, folders);
    }
    corrupt.stream().skip(1).forEach(corrupt.get(0)::addSuppressed);
    throw corrupt.get(0);
  }

  private void replace(String name, Supplier<BinaryWriter> content) throws IOException {
    ResourceFile file = new ResourceFile(folders.get(0), name);
    try {
      file.replace(content.get().buffer());
    } catch (IOException | OutOfMemoryError e) {
      throw failure("store", name, file, e);
    }
  }

  private static void warn(String message) {
    System.getLogger(Resources.class.getName()).log(Level.WARNING, message);
  }

  private static IOException failure(String verb, String name, ResourceFile file, Throwable cause) {
    return new IOException(
        "cannot " + verb + " resource \"" + name + "\" in " + file.folder() + ": " + reason(cause),
        cause);
  }

  private static String reason(Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      return "it is " + HeapBudget.exceeded();
    }
    if (cause instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return cause.getMessage() == null ? cause.toString() : cause.getMessage();
  }
}
