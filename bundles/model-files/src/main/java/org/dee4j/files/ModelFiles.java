package org.dee4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.dee4j.atomic.AtomicFile;
import org.dee4j.collections.internal.HeapBudget;
import org.dee4j.model.Model;
import org.dee4j.model.Models;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Loads and saves models. A load adds all of a file's rows or none, and a save replaces its file in
 * one step.
 *
 * <pre>{@code
 * Model apps = ModelFiles.load(models, Path.of("apps.csv"));
 * ModelFiles.save(apps, Path.of("apps.jsonl"));
 * }</pre>
 */
public final class ModelFiles {
  private ModelFiles() {}

  /** As {@link #load(Models, Path, LoadOptions)}, with the defaults. */
  public static Model load(Models models, Path file) throws IOException {
    return load(models, file, LoadOptions.DEFAULTS);
  }

  /**
   * Creates a model from a file. A column without a given type becomes {@code x}, {@code d} or
   * {@code b} only if that alters none of its values, and a maybe type if it has gaps.
   *
   * @throws LoadException if the content is at fault; no model is left behind
   */
  public static Model load(Models models, Path file, LoadOptions options) throws IOException {
    Table table = read(file, options, null);
    Model model = models.create(table.schema());
    try {
      add(table, model, file);
      return model;
    } catch (LoadException | RuntimeException e) {
      model.close();
      throw e;
    }
  }

  /** As {@link #append(Model, Path, LoadOptions)}, with the defaults. */
  public static int append(Model model, Path file) throws IOException {
    return append(model, file, LoadOptions.DEFAULTS);
  }

  /**
   * Appends a file's rows as one changeset, and returns how many. Columns are matched by name if
   * the file has names.
   *
   * @throws LoadException if the content is at fault; nothing is added
   */
  public static int append(Model model, Path file, LoadOptions options) throws IOException {
    Schema target = model.hasSchema() ? model.schema() : null;
    Schema given = options.schema;
    if (target != null && given != null && !agrees(given, target)) {
      throw new IllegalArgumentException(
          "--schema says " + given + ", but the model has " + target + "; leave --schema out");
    }
    Table table = read(file, options, target);
    if (target == null) {
      model.setSchema(table.schema());
    }
    add(table, model, file);
    return table.size();
  }

  /** As {@link #save(Model, Path, SaveOptions)}, with the defaults. */
  public static void save(Model model, Path file) throws IOException {
    save(model, file, SaveOptions.DEFAULTS);
  }

  /** Writes the rows as of one moment, in UTF-8. If it fails, the file is as it was. */
  public static void save(Model model, Path file, SaveOptions options) throws IOException {
    Format format = options.format == null ? Format.of(file) : options.format;
    Table table =
        model.read(() -> Table.of(model.schema(), model.stream().map(Row::values).toList()));
    try {
      AtomicFile.replace(
          writableTarget(file),
          channel -> {
            Writer out =
                new BufferedWriter(
                    new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8));
            RowWriter writer = format.writer(table.schema(), out, options.formulaGuard, true);
            for (int row = 0; row < table.size(); row++) {
              writer.write(Arrays.asList(table.rows().apply(row)));
            }
            writer.finish();
            out.flush();
          });
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + reason(e, "no such folder"), e);
    }
  }

  /** A link stays a link, and a file that is read-only stays as it is. */
  private static Path writableTarget(Path file) throws IOException {
    if (!Files.exists(file)) {
      return file.toAbsolutePath();
    }
    AtomicFile.checkRegular(file);
    if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    return file.toRealPath();
  }

  private static void add(Table table, Model model, Path file) throws LoadException {
    try {
      table.appendTo(model);
    } catch (OutOfMemoryError e) {
      throw new LoadException(file, HeapBudget.exceeded());
    }
  }

  private static boolean agrees(Schema given, Schema target) {
    return given.hasNames()
        ? given.columns().equals(target.columns())
        : given.types().equals(target.types());
  }

  private static Table read(Path file, LoadOptions options, @Nullable Schema target)
      throws IOException {
    try (SourceText text = SourceText.open(file, options, new HeapBudget())) {
      Format format = formatOf(file, options);
      Table table =
          switch (format) {
            case CSV, TSV -> new DelimitedLoader(text, format, options, target).read();
            case JSON, JSONL -> new JsonLoader(text, format, options.schema, target).read();
            case GVARIANT -> new TupleLoader(text).read(target == null ? options.schema : target);
          };
      text.budget().check();
      return table;
    } catch (LoadException | InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      throw new IOException("cannot read " + file + ": " + reason(e, "no such file"), e);
    } catch (OutOfMemoryError e) {
      // One endless line can outrun the budget. All that was read is garbage by now.
      throw new LoadException(file, HeapBudget.exceeded());
    }
  }

  private static Format formatOf(Path file, LoadOptions options) {
    Format format = options.format;
    if (format == null) {
      format = options.delimiter == null ? Format.of(file) : Format.CSV;
    }
    boolean delimited = format == Format.CSV || format == Format.TSV;
    if (!delimited && (options.delimiter != null || options.decimalMark != null)) {
      throw new IllegalArgumentException(
          "--delimiter and --decimal are for csv and tsv, not for " + format);
    }
    return format;
  }

  /** The JDK's messages for these hold nothing but a path. */
  private static String reason(IOException e, String whenMissing) {
    if (e instanceof NoSuchFileException) {
      return whenMissing;
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        e instanceof FileSystemException known ? known.getReason() : e.getMessage());
  }
}
