package org.dee4j.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dee4j.Dee4j;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A scratch folder and an instance of dee4j, for tests that go between the two. */
abstract class Folder {
  @TempDir Path folder;
  final Dee4j dee = Dee4j.open();
  final List<String> warnings = new ArrayList<>();
  final LoadOptions defaults = LoadOptions.DEFAULTS.withListener(warnings::add);

  @AfterEach
  void closeModels() {
    dee.close();
  }

  Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  Model load(String name, String content) throws IOException {
    return load(file(name, content), defaults);
  }

  Model load(Path file, LoadOptions options) throws IOException {
    return ModelFiles.load(dee.models(), file, options);
  }

  Model create(String... columns) {
    return dee.models().create(Schema.of(columns));
  }

  static List<List<Object>> rows(Model model) {
    return model.stream().map(Row::values).toList();
  }
}
