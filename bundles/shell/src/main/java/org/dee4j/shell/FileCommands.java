package org.dee4j.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dee4j.files.Format;
import org.dee4j.files.LoadOptions;
import org.dee4j.files.ModelFiles;
import org.dee4j.files.SaveOptions;
import org.dee4j.options.internal.LoadSyntax;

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
    LoadOptions options = LoadSyntax.read(arguments).withListener(arguments.notices());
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
}
