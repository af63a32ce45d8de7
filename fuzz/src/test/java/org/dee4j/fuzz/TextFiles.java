package org.dee4j.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dee4j.Dee4j;
import org.dee4j.files.Format;
import org.dee4j.files.LoadException;
import org.dee4j.files.LoadOptions;
import org.dee4j.files.ModelFiles;
import org.dee4j.files.SaveOptions;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.dee4j.value.Variant;

/**
 * A file whose encoding, dialect and column types are inferred. What loads is saved and loaded
 * unchanged, and a model to which the file is appended takes all of its rows or none.
 */
final class TextFiles implements Target {
  private final Dee4j dee = Dee4j.open();
  private final Format format;
  private final Path file;

  TextFiles(Format format) throws IOException {
    this.format = format;
    this.file = Files.createTempFile("dee4j-fuzz", "." + format);
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    seeds.add(saved(Samples.model(dee.models())));
    for (Variant value : Samples.VALUES) {
      Model model = dee.models().create(Schema.of("a:" + value.type(), "b:v"));
      model.append(value.value(), value);
      seeds.add(saved(model));
    }
    String other =
        format == Format.CSV
            ? "sep=;\r\nid;price;note;ok\r\n007;1,5;\"a \"\"b\"\"\r\nc\";true\r\n8;;'=1;FALSE\r\n"
            : "[{\"a\": 1, \"b\": [1, 2.5], \"c\": {\"d\": null}}, {\"a\": 1e400, \"e\": \"\\u00e9\"}]";
    seeds.add(other.getBytes(UTF_8));
    seeds.add(other.getBytes(UTF_16));
    return seeds;
  }

  private byte[] saved(Model model) throws IOException {
    ModelFiles.save(model, file, SaveOptions.DEFAULTS);
    return Files.readAllBytes(file);
  }

  @Override
  public boolean accepts(byte[] input) throws IOException {
    Files.write(file, input);
    checkAppend();
    Model loaded;
    try {
      loaded = ModelFiles.load(dee.models(), file, LoadOptions.DEFAULTS);
    } catch (LoadException refusal) {
      return false;
    }
    try (loaded;
        Model again = dee.models().create(loaded.schema())) {
      ModelFiles.save(loaded, file, SaveOptions.DEFAULTS);
      ModelFiles.append(again, file, LoadOptions.DEFAULTS);
      assertThat(Samples.rowsOf(again)).isEqualTo(Samples.rowsOf(loaded));
    }
    return true;
  }

  private void checkAppend() throws IOException {
    try (Model model = dee.models().create(Samples.SCHEMA)) {
      try {
        assertThat(ModelFiles.append(model, file, LoadOptions.DEFAULTS)).isEqualTo(model.size());
      } catch (LoadException refusal) {
        assertThat(model.seqnum()).isZero();
      }
    }
  }

  @Override
  public void close() throws IOException {
    dee.close();
    Files.delete(file);
  }
}
