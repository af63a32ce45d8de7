package org.dee4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest extends Folder {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a;b/1.234,5;x/2;y           | d | 1234.5
      a;b/1\u00a0234,5;x          | d | 1234.5
      a;b/1.200;2,5               | x | 1200
      a;b/1,200;2,5               | d | 1.2
      a;b/1.200;2.5               | d | 1.2
      a;b/0,125;x                 | d | 0.125
      a;b/10.100.200.100;x        | s | 10.100.200.100
      a,b/1.200,x                 | d | 1.2
      a,b/"1,234",2.5             | x | 1234
      a,b/"1,234",x/"1,234,567",y | x | 1234
      a,b/"1,234.50",x            | d | 1234.5
      a,b/−5,x                    | x | -5
      a,b/"1,2",x                 | s | 1,2
      a,b/555 123 456,x           | s | 555 123 456
      """)
  void theWholeFileSettlesTheDecimalMark(String content, String type, String first)
      throws IOException {
    Model model = load("t.csv", content.replace('/', '\n'));
    assertThat(model.column("a").type()).hasToString(type);
    assertThat(model.rowAt(0).get("a")).hasToString(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a,b/7,x/"1,234",y | 1234  | 1.234
      a;b/7;x/1,234;y   | 1234  | 1.234
      a;b/7;x/1.234;y   | 1.234 | 1234
      """)
  void anAmbiguousNumberNamesTheOptionThatSettlesIt(String content, String point, String comma)
      throws IOException {
    Path file = file("t.csv", content.replace('/', '\n'));
    for (LoadOptions options : List.of(defaults, defaults.withSchema(Schema.of("a:d")))) {
      assertThatThrownBy(() -> load(file, options))
          .hasMessageContainingAll("line 3, column \"a\"", "thousands", "--decimal");
    }
    assertThat(load(file, defaults.withDecimalMark('.')).rowAt(1).get("a")).hasToString(point);
    assertThat(load(file, defaults.withDecimalMark(',')).rowAt(1).get("a")).hasToString(comma);
  }

  @Test
  void aModelsNumbersFollowTheFilesMark() throws IOException {
    Model model = create("price:d", "count:q");
    ModelFiles.append(model, file("t.csv", "count;price\n1.200;2,5\n12;3\n"), defaults);
    assertThat(rows(model)).containsExactly(List.of(2.5, 1200), List.of(3.0, 12));
  }

  @Test
  void aCellThatMakesTextOfNumbersIsPointedOut() throws IOException {
    load("t.csv", "price,zip\n1,10115\n2,99501\nn/a,01234\n");
    assertThat(warnings).singleElement().asString().contains("\"price\"", "\"n/a\" on line 4");
    warnings.clear();
    load("t.csv", "price,share\n$1.50,5 %\n$2,7 %\n");
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("loaded as text"));
  }

  @Test
  void packedNumbersGiveBackTheirValueOrTheirText() throws IOException {
    Random random = new Random(3);
    List<String> cells =
        Stream.generate(() -> random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(15)))
            .map(digits -> BigDecimal.valueOf(digits, random.nextInt(15)).toPlainString())
            .limit(5000)
            .toList();
    assertLoadAsNumbersOrAsText(cells);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 100})
  void fractionsThatCannotBePackedKeepTheirValueOrTheirText(int oneIn) throws IOException {
    List<String> odd = List.of("1.0E-4", "-3e21", "0.30000000000000004", "-0.0");
    List<String> cells =
        IntStream.range(0, 1000)
            .mapToObj(row -> row % oneIn == 0 ? odd.get(row / oneIn % odd.size()) : "" + row)
            .toList();
    assertLoadAsNumbersOrAsText(cells);
    Path file = file("t.csv", "n\n" + String.join("\n", cells));
    assertThatThrownBy(() -> load(file, defaults.withSchema(Schema.of("n:x"))))
        .hasMessageContainingAll("line 2", "1.0E-4", "whole number");
  }

  private void assertLoadAsNumbersOrAsText(List<String> cells) throws IOException {
    String lines = "n\n" + String.join("\n", cells);
    assertThat(load("t.csv", lines).stream().map(row -> row.get(0)).toList())
        .isEqualTo(cells.stream().map(Double::valueOf).toList());
    assertThat(load("t.csv", lines + "\nlast").stream().map(row -> row.get(0)).toList())
        .isEqualTo(Stream.concat(cells.stream(), Stream.of("last")).toList());
  }
}
