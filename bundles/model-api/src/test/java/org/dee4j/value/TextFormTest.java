package org.dee4j.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TextFormTest {
  private static List<ValueType> types(String... signatures) {
    return Stream.of(signatures).map(ValueType::of).toList();
  }

  @ParameterizedTest
  @MethodSource("org.dee4j.value.Samples#spellings")
  void readsEachSpellingAndPrintsOne(Samples.Spelling spelling) {
    assertThat(Variant.parse(spelling.text())).hasToString(spelling.printed());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          4.9406564584124654e-324 | 0x0.0000000000001p-1022
          1E5                     | 100000.0
          0x1p-2                  | 0.25
          -0x1e                   | -30
          @ai[1]                  | [1]
          [@i 1, nothing]         | [@mi 1, nothing]
          b'a\\0b'                | [byte 0x61, 0x00, 0x62, 0x00]
          """)
  void readsWhatGlibRefusesOrGarbles(String text, String printed) {
    assertThat(Variant.parse(text)).hasToString(printed);
  }

  @Test
  void readsWholeModelsAsGlibPrintedThem() {
    for (String text : Samples.printedByGlib()) {
      Variant model = Variant.parse(text);
      assertThat(model.type()).hasToString("(ua{sv}v)");
      assertThat(((Variant) ((List<?>) model.value()).get(2)).type())
          .hasToString("(asaav(tt)a{sv})");
      assertThat(model)
          .hasToString(
              text.replace("e+308", "e308")
                  .replace("0.10000000000000001", "0.1")
                  .replace("4.9406564584124654e-324", "0x0.0000000000001p-1022")
                  .replace("\u00a0", "\\u00a0"));
    }
  }

  @Test
  void parsesIntoTheStoredForm() {
    assertThat(ValueType.of("u").parse("\t5\r\n")).isEqualTo(5L);
    assertThat(ValueType.of("d").parse("5")).isEqualTo(5.0);
    assertThat(ValueType.of("x").parse("uint32 5")).isEqualTo(5L);
    assertThat(ValueType.of("ms").parse("'a\\\nb'")).isEqualTo(Optional.of("ab"));
    assertThat(ValueType.of("ay").parse("b'a\\\n'")).isEqualTo(List.of(97, 0));
    assertThat(ValueType.of("a{sv}").parse("{'k': <int64 1>}"))
        .isEqualTo(Map.of("k", Variant.of(1L)));
  }

  @Test
  void formatsWithoutTypesExceptInsideVariants() {
    assertThat(ValueType.of("(uasmiv)").format(List.of(1, List.of(), 2, Variant.of("q", 3))))
        .isEqualTo("(1, [], 2, <uint16 3>)");
    assertThatIllegalArgumentException().isThrownBy(() -> ValueType.of("i").format("five"));
  }

  @Test
  void generatedValuesComeBackFromOneLine() {
    for (Variant value : new RandomValues(1).variants(10_000)) {
      ValueType type = value.type();
      assertThat(value.toString()).doesNotContainPattern("[\\p{C}\\p{Zl}\\p{Zp}]");
      assertThat(Variant.parse(value.toString())).isEqualTo(value).hasSameHashCodeAs(value);
      assertThat(type.parse(type.format(value.value()))).isEqualTo(value.value());
    }
  }

  @Test
  void generatedRowsComeBackWithOrWithoutTheirTypes() {
    RandomValues random = new RandomValues(2);
    for (int i = 0; i < 1000; i++) {
      List<Variant> row = random.variants(i % 5);
      List<ValueType> types = row.stream().map(Variant::type).toList();
      List<Object> values = row.stream().map(Variant::value).toList();
      String line = ValueType.formatTuple(types, values);
      assertThat(Variant.parseTuple(line)).isEqualTo(row);
      assertThat(ValueType.parseTuple(types, line)).isEqualTo(values);
      assertThat(Variant.parse(line).value()).isEqualTo(values);
    }
  }

  @Test
  void damagedTextIsReadOrRefusedWithAnOffset() {
    RandomValues random = new RandomValues(3);
    for (Variant value : random.variants(10_000)) {
      try {
        Variant read = Variant.parse(random.damaged(value.toString()));
        assertThat(read.type().check(read.value())).isEqualTo(read.value());
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageMatching(".+, at offset \\d+");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          i     | ``                 | found the end of the text          | 0
          i     | 1 2                | expected the end of the text       | 2
          i     | 2.5                | "2.5" is not a whole number        | 0
          i     | 08                 | a leading 0 makes it octal         | 0
          i     | -                  | is not a whole number              | 0
          i     | 0x                 | is not a whole number              | 0
          i     | 2147483648         | from -2147483648 to 2147483647     | 0
          y     | -1                 | from 0 to 255                      | 0
          t     | 18446744073709551616 | from 0 to 18446744073709551615   | 0
          d     | 1e400              | fits in a double                   | 0
          d     | 1.5f               | "1.5f" is not a number             | 0
          b     | True               | true or false (type b) but found "True" | 0
          s     | word               | expected text in quotes            | 0
          as    | ['a', 'b\\']       | no closing quote                   | 6
          s     | '\\u00e'           | takes 4 hexadecimal digits         | 0
          s     | '\\u0000'          | is no character                    | 0
          s     | '\\ud83d\\ude00'   | is no character                    | 0
          s     | '\\U00110000'      | is no character                    | 0
          o     | 'a'                | is not an object path              | 0
          ai    | [1,]               | expected a number                  | 3
          ai    | [1 2]              | expected ',' or ']'                | 3
          ai    | {}                 | expected an array                  | 0
          (i)   | (1)                | expected ','                       | 2
          (ii)  | (1,)               | a tuple of 2 but found one of 1    | 3
          (ii)  | (1, 2, 3)          | a tuple of 2 but found more        | 5
          a{si} | {'a', 1}           | expected ':'                       | 4
          v     | 5                  | between < and >                    | 0
          v     | <[]>               | the type is not evident            | 1
          v     | <nothing>          | the type is not evident            | 1
          v     | <[1, 2, 'a']>      | no type in common                  | 8
          v     | <[(1,), (1, 2)]>   | no type in common                  | 8
          v     | <{1: 2, 3: 4.5}>   | "4.5" is not a whole number        | 11
          v     | <{<1>: 2}>         | a basic key                        | 1
          v     | <@a* []>           | indefinite                         | 1
          v     | <just5>            | found "just5"                      | 1
          """)
  void anErrorGivesItsCauseAndOffset(String type, String text, String cause, int offset) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ValueType.of(type).parse(text))
        .withMessageContaining(cause)
        .withMessageEndingWith(", at offset " + offset);
  }

  @Test
  void aRowMayNameItsTypeAsAWhole() {
    assertThat(Variant.parseTuple("@(xas) (1, [])"))
        .containsExactly(Variant.of(1L), Variant.of("as", List.of()));
  }

  @Test
  void anErrorInARowNamesTheMember() {
    List<ValueType> types = types("s", "i");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ValueType.parseTuple(types, "('a', 'b')"))
        .withMessage("member 1: expected a number (type i) but found a string, at offset 6");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Variant.parseTuple("(1, 2, [])"))
        .withMessageStartingWith("member 2: the type is not evident");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ValueType.formatTuple(types, List.of("a", "b")))
        .withMessageStartingWith("member 1: ");
  }

  @Test
  void aRowMustBeATupleOfTheRightLength() {
    List<ValueType> types = types("s", "i");
    for (String text : List.of("('a',)", "('a', 1, 2)", "['a', 1]", "@as ('a', 1)", "('a', 1) x")) {
      assertThatIllegalArgumentException().isThrownBy(() -> ValueType.parseTuple(types, text));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ValueType.formatTuple(types, List.of("a")))
        .withMessage("1 values for 2 types");
  }
}
