package org.dee4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.WriteGuard;
import org.dee4j.value.ValueType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadTest extends Folder {
  private static final String CLEAN = "name,price\n\"Café, noir\",2.5\nMüsli,10.25\n";
  private static final List<List<Object>> ROWS =
      List.of(List.of("Café, noir", 2.5), List.of("Müsli", 10.25));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 -2 0                    | x
      1 2.50 1e3                | d
      true FALSE                | b
      1 _                       | mx
      _ 0.1                     | md
      true _                    | mb
      _ _                       | s
      1 007                     | s
      +1555                     | s
      -0                        | s
      9223372036854775807       | x
      9223372036854775808       | s
      1000000000000000000000000 | s
      1e400                     | s
      1e-400                    | s
      0.10000000000000001       | d
      3.14159265358979323846    | s
      9007199254740993 0.5      | s
      1 true                    | s
      0x10                      | s
      1d                        | s
      NaN                       | s
      """)
  void infersOnlyTypesThatAlterNoValue(String cells, String type) throws IOException {
    String lines =
        Stream.of(cells.split(" "))
            .map(cell -> "k," + cell.replace("_", "") + "\n")
            .collect(Collectors.joining());
    assertThat(load("t.csv", "key,value\n" + lines).column("value").type()).hasToString(type);
  }

  @Test
  void infersFromTheWholeColumn() throws IOException {
    Model model = load("t.csv", "zip\n" + "99501\n".repeat(20_000) + "01234\n");
    assertThat(model.rowAt(20_000).get("zip")).isEqualTo("01234");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsByteOrderMarks(String encoding) throws IOException {
    Path file = Files.write(folder.resolve("t.csv"), ("\uFEFF" + CLEAN).getBytes(encoding));
    Model model = load(file, LoadOptions.DEFAULTS);
    assertThat(model.schema()).hasToString("name:s, price:d");
    assertThat(rows(model)).isEqualTo(ROWS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,price\r\n\"Café, noir\",2.5\r\nMüsli,10.25\r\n",
        "name,price\r\"Café, noir\",2.5\rMüsli,10.25",
        "\n\nname,price\n\n\"Café, noir\",2.5\n  \n,\nMüsli,10.25\n\n",
        " name ,price\u00a0\n\"Café, noir\", 2.5\nMüsli,10.25 \n",
        "name;price\nCafé, noir;2,5\nMüsli;10,25\n",
        "name\tprice\nCafé, noir\t2,5\nMüsli\t10,25\n",
        "name|price\nCafé, noir|2.5\nMüsli|10.25\n",
        "sep=:\r\nname:price\r\nCafé, noir:2.5\r\nMüsli:10.25\r\n",
        "Prices\nname,price\n\"Café, noir\",2.5\nMüsli,10.25\n",
        "Prices, 2024;\n;\nname;price\nCafé, noir;2,5\nMüsli;10,25\n",
        "Prices\nas of May\n\nname,price\n\"Café, noir\",2.5\nMüsli,10.25\n",
        "Prices, in May\nname,price\n\"Café, noir\",2.5\nMüsli,10.25\n",
        ",,\n,name,price\n,\"Café, noir\",2.5\n,Müsli,10.25\n",
        "name,price\n\"Café, noir\",2.5,\nMüsli,10.25,\n",
        "name,price,,\n\"Café, noir\",2.5,,\nMüsli,10.25,,\n"
      })
  void readsFilesAsPeopleSaveThem(String content) throws IOException {
    Model model = load("T.CSV", content);
    assertThat(model.schema()).hasToString("name:s, price:d");
    assertThat(rows(model)).isEqualTo(ROWS);
  }

  @Test
  void spacesAfterDelimitersAreLayoutOnlyIfTheHeaderHasThem() throws IOException {
    assertThat(rows(load("t.csv", "n, text\n1, \"a, b\"\n2, c\n")))
        .containsExactly(List.of(1L, "a, b"), List.of(2L, "c"));
    assertThat(rows(load("t.csv", "n,text\n2, c\n"))).containsExactly(List.of(2L, " c"));
  }

  @Test
  void takesDelimiterEncodingAndNoHeader() throws IOException {
    Path file =
        Files.write(folder.resolve("t.txt"), "Café, noir;2.5\nMüsli;10.25\n".getBytes(ISO_8859_1));
    Model model =
        load(
            file, LoadOptions.DEFAULTS.withDelimiter(';').withEncoding(ISO_8859_1).withoutHeader());
    assertThat(model.schema()).hasToString("c0:s, c1:d");
    assertThat(rows(model)).isEqualTo(ROWS);
  }

  @Test
  void aCarriageReturnInACellCostsNoRow() throws IOException {
    assertThat(rows(load("t.csv", "text\n\"a\rb\"\nc\n")))
        .containsExactly(List.of("a\rb"), List.of("c"));
  }

  @Test
  void aTitleIsLeftOutWithAWarningUnlessTheLinesAreCounted() throws IOException {
    Path file = file("t.csv", "Prices\nby,me\n\nname,price,n\na,1,2\n");
    assertThat(rows(load(file, defaults.withSkippedLines(3))))
        .containsExactly(List.of("a", 1L, 2L));
    assertThat(warnings).isEmpty();
    assertThat(rows(load(file, defaults))).containsExactly(List.of("a", 1L, 2L));
    assertThat(warnings).singleElement().asString().contains("line 4", "\"Prices\"", "--skip");
  }

  @Test
  void aHeaderThatLacksOneNameIsNoTitle() throws IOException {
    assertThat(load("t.csv", ",name,age\nx,Ada,unknown\ny,Bo,3\n").schema())
        .hasToString("c0:s, name:s, age:s");
  }

  @Test
  void aSingleColumnOfNumbersMayHaveATitle() throws IOException {
    assertThat(load("t.csv", "Title\n\nid\n1\n").schema()).hasToString("id:x");
  }

  @Test
  void linesThatMayBeOutOfPlaceArePointedOut() throws IOException {
    load("t.csv", "1,2\n3,4\n");
    load("t.csv", "name,n\na,1\nTotal,1\n");
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("--no-header");
    assertThat(warnings.get(1)).contains("line 3", "totals");
  }

  @Test
  void layoutsThatReadTwoWaysAreRefused() throws IOException {
    assertThatThrownBy(() -> load("t.csv", "name\nDoe, Jane\nRoe, Rick\n"))
        .hasMessageContainingAll("single column", "--skip 1", "--delimiter");
    Path file = file("t.csv", "a;2,5\nb;3,5\n");
    assertThatThrownBy(() -> load(file, defaults.withoutHeader()))
        .hasMessageContainingAll("equally well", "--delimiter");
  }

  @Test
  void emptyAndRepeatedHeadersGetNamesThatMatchAgain() throws IOException {
    Model model = load("t.csv", ",a,a,a_2,\n0,1,2,3,\n");
    assertThat(model.schema()).hasToString("c0:x, a:x, a_3:x, a_2:x");
    assertThat(warnings).hasSize(2);
    ModelFiles.append(model, folder.resolve("t.csv"), defaults);
    assertThat(rows(model)).containsExactly(List.of(0L, 1L, 2L, 3L), List.of(0L, 1L, 2L, 3L));
  }

  @Test
  void progressReachesTheSizeOfTheFile() throws IOException {
    Path file = file("t.csv", "n\n" + "12345\n".repeat(50_000));
    List<Long> left = new ArrayList<>();
    LoadListener listener =
        new LoadListener() {
          @Override
          public void warning(String message) {
            warnings.add(message);
          }

          @Override
          public void progress(long bytesRead, long size) {
            left.add(size - bytesRead);
          }
        };
    load(file, defaults.withListener(listener));
    assertThat(left).hasSizeGreaterThan(2).endsWith(0L);
  }

  @Test
  void aRowThatAGuardRefusesStopsTheWholeLoad() throws IOException {
    Model model = create("n:x");
    LiveModel.of(model)
        .table()
        .guards()
        .add(
            new WriteGuard() {
              @Override
              public void checkWrite() {}

              @Override
              public void checkRow(Object[] cells) {
                if (cells[0].equals(2L)) {
                  throw new IllegalArgumentException("refused");
                }
              }
            });
    Path file = file("t.csv", "n\n1\n2\n");
    assertThatThrownBy(() -> ModelFiles.append(model, file, defaults)).hasMessage("refused");
    assertThat(model.seqnum()).isZero();
  }

  @Test
  void aSchemaMayNameOnlySomeColumns() throws IOException {
    Model model =
        load(
            file("t.csv", "n,version\n1,1.10\n"),
            LoadOptions.DEFAULTS.withSchema(Schema.of("version:s")));
    assertThat(rows(model)).containsExactly(List.of(1L, "1.10"));
  }

  @Test
  void matchesAModelsColumnsByName() throws IOException {
    Model model = create("name:s", "count:i", "note:ms");
    int added =
        ModelFiles.append(model, file("t.tsv", " COUNT\tName\n010\tten\n"), LoadOptions.DEFAULTS);
    assertThat(added).isEqualTo(1);
    assertThat(rows(model)).containsExactly(List.of("ten", 10, Optional.empty()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      name,n/a,1/b,high/       | line 3, column "n": "high" is not a whole number
      name,n/"a/b",1/c,/       | line 4, column "n": the cell is empty
      name,n/a,1/b,99999999999 | line 3, column "n": 99999999999
      name,n/a,1/b/            | line 3, column "n": 1 cell, but line 1 has 2
      name,n/a,1/b,2,3/        | line 3, column 3: 3 cells, but line 1 has 2
      name,n/a,1/b,"2/c,3/     | line 3, column "n": a quote opens here and never closes
      name,n/a,1/b,"2          | line 3, column "n": a quote opens here and never closes
      name, n/a, 1/b, "2       | line 3, column "n": a quote opens here and never closes
      name,n/"a"b,1/           | line 2, column "name": text follows the closing quote
      name,n,more/a,1,2/       | line 1, column "more": the model has no such column
      name/a/                  | line 1: no column "n"
      sep=;/T//name;n/a;x/     | line 5, column "n": "x" is not a whole number
      name,n/a,1/b,,2/         | line 3, column 3: 3 cells, but line 1 has 2
      """)
  void aFailedLoadNamesThePlaceAndAddsNothing(String content, String message) throws IOException {
    Model model = create("name:s", "n:i");
    Path file = file("bad.csv", content.replace('/', '\n'));
    assertThatThrownBy(() -> ModelFiles.append(model, file, defaults))
        .isInstanceOf(LoadException.class)
        .hasMessageStartingWith(file + " " + message);
    assertThat(model.seqnum()).isZero();
  }

  @Test
  void aCellMayReachTheLimitButNotPassIt() throws IOException {
    String largest = "x".repeat(ValueType.MAX_BYTES);
    assertThat(load("t.csv", "text\n" + largest).rowAt(0).getString(0).length())
        .isEqualTo(ValueType.MAX_BYTES);
    assertThatThrownBy(() -> load("t.csv", "text\n" + largest + "x"))
        .hasMessageContainingAll("line 2", "16 MiB");
    assertThatThrownBy(() -> load("t.csv", "text\n" + largest.repeat(3)))
        .hasMessageContainingAll("line 2", "16 MiB");
  }

  @Test
  void refusesWhatItCannotRead() {
    assertThatThrownBy(() -> load("t.csv", "{\"a\":1,\"b\":2}\n"))
        .hasMessageContaining("looks like JSON");
    assertThatThrownBy(() -> load("t.csv", "PK\3\4")).hasMessageContaining("workbook");
    assertThatThrownBy(() -> load("t.csv", "```csv\na\n```\n")).hasMessageContaining("code fence");
    assertThatThrownBy(() -> load("t.xlsx", "a")).hasMessageContaining("--format");
    assertThatThrownBy(() -> load("t.csv", "")).hasMessageContaining("empty");
    assertThatThrownBy(() -> load("t.csv", "a,".repeat(Schema.MAX_COLUMNS) + "a"))
        .hasMessageContaining("1024 columns");
    assertThatThrownBy(() -> load(folder.resolve("none.csv"), LoadOptions.DEFAULTS))
        .hasMessageEndingWith("none.csv: no such file");
  }

  @Test
  void infersTuplesFromAllTheirLines() throws IOException {
    Model model = load("t.gvariant", "(1, [])\n\n(2, ['a'])\n(2.5, ['b'])\n");
    assertThat(model.schema()).hasToString("c0:d, c1:as");
    assertThat(rows(model).get(0)).containsExactly(1.0, List.of());
    assertThatThrownBy(() -> load("t.gvariant", "(1, 'a')\n('b', 2)\n"))
        .hasMessageContaining("t.gvariant line 2, column \"c0\"");
  }
}
