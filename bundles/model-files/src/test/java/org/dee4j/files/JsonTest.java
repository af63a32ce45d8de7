package org.dee4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dee4j.model.Model;
import org.dee4j.value.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The JSON here has apostrophes for quotes. */
class JsonTest extends Folder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'name':'a','n':1}\n\n{'n':2,'name':'b'}",
        "\uFEFF[{'name':'a','n':1},\r{'n':2,'name':'b'},]",
        "// two rows\n{\n'name':'a',\n'n':1\n}{'name':'b','n':2}",
        "{'count':2,'items':[{'name':'a','n':1},{'name':'b','n':2}]}",
        "[['a',1],['b',2]]"
      })
  void readsRowsAsPeopleSaveThem(String content) throws IOException {
    assertThat(rows(load(json("t.JSON", content), defaults)))
        .containsExactly(List.of("a", 1L), List.of("b", 2L));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1 2.5                       | d     | 1.0
      1 null                      | mx    | Optional[1]
      '1' '2'                     | s     | 1
      1234567890123456789012345 1 | s     | 1234567890123456789012345
      9007199254740993 0.5        | s     | 9007199254740993
      1e400                       | s     | 1e400
      0.1234567890123456789012    | s     | 0.1234567890123456789012
      NaN 'Infinity' 1            | d     | NaN
      [] [1] [2.5]                | ad    | []
      [['a',null]]                | aams  | [[Optional[a], Optional.empty]]
      1 'a'                       | v     | 1
      {'k':[1,2]}                 | a{sv} | {k=[1, 2]}
      """)
  void infersTypesThatAlterNoValue(String values, String type, String first) throws IOException {
    String lines =
        Stream.of(values.split(" ")).map(v -> "{'a':" + v + "}\n").collect(Collectors.joining());
    Model model = load(json("t.jsonl", lines), defaults);
    assertThat(model.column("a").type()).hasToString(type);
    assertThat(model.rowAt(0).get("a")).hasToString(first);
  }

  @Test
  void aMissingKeyIsNothing() throws IOException {
    Model model = load(json("t.jsonl", "{'a':1}\n{'b':{'k':true}}"), defaults);
    assertThat(rows(model))
        .containsExactly(
            List.of(Optional.of(1L), Optional.empty()),
            List.of(Optional.empty(), Optional.of(Map.of("k", Variant.of(true)))));
  }

  @Test
  void aModelTakesNestedKeysByTheirPath() throws IOException {
    Model model = create("name:s", "home.city:s", "home.zip:mi");
    String content = "{'home':{'City':'Ulm','zip':'89073'},'name':'a'}\n{' NAME':'b','home':null}";
    ModelFiles.append(model, json("t.jsonl", content), defaults);
    assertThat(rows(model))
        .containsExactly(
            List.of("a", "Ulm", Optional.of(89073)), List.of("b", "", Optional.empty()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [{'n':1},/{/'n':1.5}]   | line 3, column "n": "1.5" is not a whole number
      {'n':1}/{'n':3000000000} | line 2, column "n": 3000000000
      {'n':1}/{}              | line 2, column "n": the value is missing
      {'n':1}/{'n':[1]}       | line 2, column "n": an array of 1 does not fit type i
      {'n':1}/{'n':1,'n':2}   | line 2, column "n": the object has this key twice
      {'n':1}/{'n':1,'x':2}   | line 2, column "x": the model has no such column
      {'n':1}/{'n' 2}         | line 2, column 6: not JSON
      [{'n':1},/{'n':2}       | line 2, column 8: the JSON ends in the middle
      {'n':1}/7               | line 2: rows are all objects
      """)
  void aFailedLoadNamesThePlaceAndAddsNothing(String content, String message) throws IOException {
    Model model = create("n:i");
    Path file = json("bad.json", content.replace('/', '\n'));
    assertThatThrownBy(() -> ModelFiles.append(model, file, defaults))
        .isInstanceOf(LoadException.class)
        .hasMessageStartingWith(file + " " + message);
    assertThat(model.seqnum()).isZero();
  }

  @Test
  void endlessNestingIsRefused() {
    assertThatThrownBy(() -> load("t.json", "[".repeat(100_000))).hasMessageContaining("64 levels");
  }

  private Path json(String name, String content) throws IOException {
    return file(name, content.replace('\'', '"'));
  }
}
