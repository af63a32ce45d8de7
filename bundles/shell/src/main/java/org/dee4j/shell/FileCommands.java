package org.dee4j.shell;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.dee4j.files.Format;
import org.dee4j.files.LoadOptions;
import org.dee4j.files.ModelFiles;
import org.dee4j.files.SaveOptions;

/** Commands that load and save files. */
final class FileCommands {
  private final Services services;

  FileCommands(Services services) {
    this.services = services;
  }

  List<Command> all() {
    return List.of(
        Command.change(
                "load MODEL FILE",
                "Appends a file's rows, all or none, creating the model if need be",
                this::load)
            .option(
                "--format FILE_FORMAT",
                "csv, tsv, jsonl, json or gvariant; by default, what the ending says")
            .option("--schema COLUMNS", "types for some or all columns, as 'zip:s,price:d'")
            .option("--no-header", "the first line is a row")
            .option("--delimiter CHARACTER", "what splits a line, such as ';' or tab")
            .option("--decimal MARK", "point or comma: what starts a fraction")
            .option("--skip N", "leave out N lines at the top, and look for no title")
            .option("--encoding ENCODING", "such as windows-1252; by default UTF-8, or a guess")
            .option("--no-formula-guard", "keep the apostrophe of a cell such as '=1+1"),
        Command.export(
                "save MODEL FILE", "Writes the rows, replacing the file atomically", this::save)
            .option(
                "--format FILE_FORMAT",
                "csv, tsv, jsonl, json or gvariant; by default, what the ending says")
            .option(
                "--no-formula-guard",
                "put no apostrophe before text that a spreadsheet would run"));
  }

  private void load(Arguments arguments) throws IOException {
    String name = arguments.get(0);
    Path file = arguments.file(1);
    LoadOptions options = loadOptions(arguments).withListener(arguments.notices());
    arguments.notices().begin("loading");
    if (services.catalog().contains(name)) {
      ModelFiles.append(services.catalog().model(name), file, options);
    } else {
      services.addModel(name, () -> ModelFiles.load(services.models(), file, options));
    }
  }

  private void save(Arguments arguments) throws IOException {
    SaveOptions options =
        arguments.has("--no-formula-guard")
            ? SaveOptions.DEFAULTS.withoutFormulaGuard()
            : SaveOptions.DEFAULTS;
    options =
        arguments.option("--format").map(Format::named).map(options::withFormat).orElse(options);
    arguments.notices().begin("saving");
    ModelFiles.save(services.catalog().model(arguments.get(0)), arguments.file(1), options);
  }

  private static LoadOptions loadOptions(Arguments arguments) {
    LoadOptions options = LoadOptions.DEFAULTS;
    options =
        arguments.option("--format").map(Format::named).map(options::withFormat).orElse(options);
    options =
        arguments
            .option("--schema")
            .map(Values::parseSchema)
            .map(options::withSchema)
            .orElse(options);
    options =
        arguments
            .option("--delimiter")
            .map(FileCommands::delimiter)
            .map(options::withDelimiter)
            .orElse(options);
    options =
        arguments
            .option("--encoding")
            .map(FileCommands::encoding)
            .map(options::withEncoding)
            .orElse(options);
    options =
        arguments
            .option("--decimal")
            .map(FileCommands::decimalMark)
            .map(options::withDecimalMark)
            .orElse(options);
    options =
        arguments
            .option("--skip")
            .map(text -> Arguments.natural("--skip", text))
            .map(options::withSkippedLines)
            .orElse(options);
    options = arguments.has("--no-header") ? options.withoutHeader() : options;
    return arguments.has("--no-formula-guard") ? options.withoutFormulaGuard() : options;
  }

  private static char delimiter(String text) {
    if (text.equalsIgnoreCase("tab") || text.equals("\\t")) {
      return '\t';
    }
    if (text.length() != 1) {
      throw new IllegalArgumentException(
          "--delimiter takes one character, or tab, not \"" + text + "\"");
    }
    return text.charAt(0);
  }

  private static char decimalMark(String text) {
    return switch (text) {
      case "point", "." -> '.';
      case "comma", "," -> ',';
      default ->
          throw new IllegalArgumentException(
              "--decimal takes point or comma, not \"" + text + "\"");
    };
  }

  private static Charset encoding(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "no encoding \""
              + name
              + "\"; common ones are UTF-8, UTF-16, windows-1252 and ISO-8859-1",
          e);
    }
  }
}
