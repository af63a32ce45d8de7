package org.dee4j.resources;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dee4j.Dee4j;
import org.dee4j.gvariant.internal.GVariantBytes;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.value.Variant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A runtime, and resources in a folder that is not there yet. */
abstract class ScratchResources {
  final Dee4j dee = Dee4j.open();
  final ResourceType<Model> modelType = ResourceType.models(dee.models());
  @TempDir Path scratch;
  Path folder;
  Resources resources;

  @BeforeEach
  void chooseFolder() {
    folder = scratch.resolve("data/resources");
    resources = Resources.in(folder);
  }

  @AfterEach
  void closeRuntime() {
    dee.close();
  }

  /** The rows a, b and a again, with names and a field. */
  Model letters() {
    Model model =
        dee.models().create(Schema.of("letter:s", "hints:a{sv}").withField("hints", "size", "t"));
    for (String letter : List.of("a", "b", "a")) {
      model.set(model.append(letter, List.of()), "size", model.size());
    }
    return model;
  }

  Model load(String name) throws IOException {
    return resources.load(name, dee.models());
  }

  byte[] content(String name) throws IOException {
    return Files.readAllBytes(folder.resolve(name));
  }

  void put(String name, byte[] content) throws IOException {
    Path file = Files.createDirectories(folder).resolve(name);
    // Some file systems flush a file that is overwritten, which is slow thousands of times over.
    Files.deleteIfExists(file);
    Files.write(file, content);
  }

  static List<List<Object>> rows(Model model) {
    return model.stream().map(Row::values).toList();
  }

  static byte[] sample(String name) throws IOException {
    try (InputStream in = ScratchResources.class.getResourceAsStream("written-by-libdee/" + name)) {
      return in.readAllBytes();
    }
  }

  static byte[] bytesOf(String text) {
    Variant value = Variant.parse(text);
    return GVariantBytes.encode(value.type(), value.value());
  }

  static byte[] external(String typeName, String content) {
    return bytesOf("(uint32 1, {'GType': <'" + typeName + "'>}, <" + content + ">)");
  }
}
