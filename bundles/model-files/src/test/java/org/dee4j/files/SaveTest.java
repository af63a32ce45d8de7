package org.dee4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dee4j.atomic.AtomicFile;
import org.dee4j.model.Model;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SaveTest extends Folder {
  private static final List<String> PIECES =
      List.of(
          "", " ", "'", "\"", ",", "\t", ";", "\n", "\r", "=", "-", "+", "@", "1", "5", "é", "😀",
          "\\", "{\"", "sep=", "#", "\uFEFF");

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tsv", "json", "jsonl", "gvariant"})
  void anyTextLoadsBackTheSame(String ending) throws IOException {
    Random random = new Random(1);
    for (String columns :
        List.of(
            "a:s",
            "a:ms",
            "a:s b:s",
            "a:ms b:ms",
            "a:ms b:s",
            "=a,b:s",
            "[:s",
            "a:mx",
            "a:mx b:ms")) {
      Model model = create(columns.split(" "));
      for (int i = 0; i < 400; i++) {
        model.append(
            model.schema().types().stream().map(type -> randomValue(type, random)).toArray());
      }
      assertThat(reloaded(model, ending)).as(columns).isEqualTo(rows(model));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tsv", "json", "jsonl", "gvariant"})
  void everyTypeLoadsBackTheSame(String ending) throws IOException {
    Model model =
        create(
            "b:b", "y:y", "t:t", "d:d", "o:o", "as:as", "v:v", "dict:a{sv}", "mm:mmi", "pair:(is)");
    for (double number :
        new double[] {
          0.1, -0.0, -1e300, 1e7, 4.9e-324, 1e-5, Double.NaN, Double.NEGATIVE_INFINITY
        }) {
      model.append(
          true,
          255,
          new BigInteger("18446744073709551615"),
          number,
          "/a",
          List.of("it's", "\n"),
          Variant.of("q", 7),
          Map.of("k", 1L),
          Optional.of(Optional.empty()),
          List.of(-1, ""));
    }
    assertThat(reloaded(model, ending)).isEqualTo(rows(model));
  }

  @Test
  void formulasStayTextUnlessAskedOtherwise() throws IOException {
    Model model = create("=name:s", "n:i");
    Stream.of("=1+1", "@SUM(A1)", "-2+3", "-5", "'=quoted", "'plain", "a;=1")
        .forEach(text -> model.append(text, -1));
    assertThat(saved(model, "t.csv", SaveOptions.DEFAULTS).lines())
        .containsExactly(
            "'=name,n",
            "'=1+1,-1",
            "'@SUM(A1),-1",
            "'-2+3,-1",
            "-5,-1",
            "''=quoted,-1",
            "'plain,-1",
            "\"a;=1\",-1");
    assertThat(saved(model, "t.csv", SaveOptions.DEFAULTS.withoutFormulaGuard()))
        .startsWith("=name,n\n=1+1,-1\n");
    Model unguarded = create("=name:s", "n:i");
    ModelFiles.append(
        unguarded, folder.resolve("t.csv"), LoadOptions.DEFAULTS.withoutFormulaGuard());
    assertThat(rows(unguarded)).isEqualTo(rows(model));
  }

  @Test
  void jsonHasItsOwnNumbersListsAndNull() throws IOException {
    Model model = create("s:s", "d:d", "gap:mx", "t:t", "hints:a{sv}");
    assertThat(saved(model, "t.json", SaveOptions.DEFAULTS)).isEqualTo("[]\n");
    model.append(
        "a\"\n", 2.0, null, new BigInteger("18446744073709551615"), Map.of("k", List.of(true)));
    model.append("é", Double.NaN, 1, 0, Map.of());
    String first =
        "{\"s\":\"a\\\"\\n\",\"d\":2.0,\"gap\":null,\"t\":18446744073709551615,\"hints\":{\"k\":[true]}}";
    String second = "{\"s\":\"é\",\"d\":\"NaN\",\"gap\":1,\"t\":0,\"hints\":{}}";
    assertThat(saved(model, "t.jsonl", SaveOptions.DEFAULTS))
        .isEqualTo(first + "\n" + second + "\n");
    assertThat(saved(model, "t.json", SaveOptions.DEFAULTS))
        .isEqualTo("[\n" + first + ",\n" + second + "\n]\n");
  }

  @Test
  void replacesTheFileBehindALinkAndKeepsItPrivate() throws IOException {
    Path target = file("private.csv", "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), target);
    ModelFiles.save(create("a:s"), link, SaveOptions.DEFAULTS);
    assertThat(link).isSymbolicLink();
    assertThat(target).hasContent("a");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw-------");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
    Path target = file("t.csv", "old");
    assertThatThrownBy(
            () ->
                AtomicFile.replace(
                    target,
                    out -> {
                      out.write(ByteBuffer.allocate(100_000));
                      throw new IOException("the disk is full");
                    }))
        .hasMessage("the disk is full");
    assertThat(target).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("t.csv");
  }

  private String saved(Model model, String name, SaveOptions options) throws IOException {
    ModelFiles.save(model, folder.resolve(name), options);
    return Files.readString(folder.resolve(name));
  }

  private List<List<Object>> reloaded(Model model, String ending) throws IOException {
    Path file = folder.resolve("saved." + ending);
    ModelFiles.save(model, file, SaveOptions.DEFAULTS);
    return rows(load(file, LoadOptions.DEFAULTS.withSchema(model.schema())));
  }

  private static Object randomValue(ValueType type, Random random) {
    if (type.kind() == ValueType.Kind.MAYBE) {
      return random.nextBoolean()
          ? Optional.empty()
          : Optional.of(randomValue(type.children().get(0), random));
    }
    return type.isText()
        ? random
            .ints(random.nextInt(4), 0, PIECES.size())
            .mapToObj(PIECES::get)
            .collect(Collectors.joining())
        : (Object) random.nextLong();
  }
}
