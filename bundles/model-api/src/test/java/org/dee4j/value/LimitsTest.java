package org.dee4j.value;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.dee4j.value.ValueType.MAX_BYTES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static final ValueType TEXT = ValueType.of("s");
  private static final ValueType ANY = ValueType.of("v");

  private static void assertTooDeep(ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining("64 levels");
  }

  private static void assertTooLarge(ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining("16 MiB");
  }

  private static String nest(String open, String core, String close, int times) {
    return open.repeat(times) + core + close.repeat(times);
  }

  @ParameterizedTest
  @CsvSource({"a,i,'',64", "m,i,'',64", "(,'',),64", "a{s,i,},32"})
  void typesNestSixtyFourDeep(String open, String core, String close, int most) {
    String deepest = nest(open, core, close, most);
    assertThat(ValueType.of(deepest)).hasToString(deepest);
    assertTooDeep(() -> ValueType.of("a" + deepest));
    assertTooDeep(() -> ValueType.of(nest(open, core, close, 1_000_000)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"[|]|64", "<|>|64", "(|,)|64", "'just '|''|64", "{1,|}|64", "{1:|}|32", "[<|>]|32"})
  void textNestsSixtyFourDeep(String open, String close, int most) {
    String deepest = nest(open, "1", close, most);
    Variant value = Variant.parse(deepest);
    assertThat(Variant.of(value.type(), value.value())).isEqualTo(value);
    assertThat(Variant.parseTuple("(" + deepest + ",)")).containsExactly(value);
    assertThat(Variant.parseTuple("@(" + value.type() + ") (" + deepest + ",)"))
        .containsExactly(value);
    assertTooDeep(() -> ANY.check(value));
    assertTooDeep(() -> ANY.parse("<" + deepest + ">"));
    assertTooDeep(() -> Variant.parse(nest(open, "1", close, 1_000_000)));
  }

  @Test
  void emptyContainersAndBytesAreLevelsToo() {
    for (String core : List.of("()", "b'a'", "@as []", "@mi nothing")) {
      Variant deepest = Variant.parse(nest("<", core, ">", 63));
      assertTooDeep(() -> ANY.check(deepest));
      assertTooDeep(() -> Variant.parse(nest("<", core, ">", 64)));
    }
  }

  @Test
  void aListThatHoldsItselfIsRefused() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    assertTooDeep(() -> Variant.of(loop));
    assertTooDeep(() -> ValueType.of("av").check(loop));
  }

  @Test
  void aFewListsThatStandForAHugeValueAreRefused() {
    List<Integer> endless = Collections.nCopies(Integer.MAX_VALUE, 1);
    assertTooLarge(() -> Variant.of(List.of(endless, endless)));
    assertTooLarge(() -> ValueType.of("ax").check(endless));
  }

  @Test
  void textCountsAsUtf8() {
    for (String character : List.of("a", "é", "😀")) {
      int width = character.getBytes(UTF_8).length;
      String largest = character.repeat(MAX_BYTES / width);
      assertThat(TEXT.check(largest)).isSameAs(largest);
      assertThat(TEXT.parse("'" + largest + "'").equals(largest)).isTrue();
      assertTooLarge(() -> TEXT.check(largest + "a"));
      assertTooLarge(() -> TEXT.parse("'" + largest + "a'"));
    }
  }

  @Test
  void theMembersOfAContainerCountTogether() {
    ValueType bytes = ValueType.of("ay");
    assertThat(((List<?>) bytes.check(new byte[MAX_BYTES])).size()).isEqualTo(MAX_BYTES);
    assertTooLarge(() -> bytes.check(new byte[MAX_BYTES + 1]));
    assertTooLarge(() -> bytes.parse("b'" + "a".repeat(MAX_BYTES) + "'"));

    String almost = "a".repeat(MAX_BYTES - 8);
    assertThat(Variant.parse("('" + almost + "', 1.5)").type()).hasToString("(sd)");
    assertTooLarge(() -> Variant.parse("('" + almost + "', 1.5, ())"));
    assertTooLarge(() -> Variant.of("(sd())", List.of(almost, 1.5, List.of())));
  }

  @Test
  void eachMemberOfARowHasTheLimitToItself() {
    String largest = "a".repeat(MAX_BYTES);
    List<ValueType> types = List.of(TEXT, TEXT);
    List<String> row = List.of(largest, largest);
    assertThat(ValueType.parseTuple(types, ValueType.formatTuple(types, row)).equals(row)).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Variant.parseTuple("(1, '" + largest + "a')"))
        .withMessageContainingAll("member 1", "16 MiB");
  }

  @Test
  void aRowHasUpTo1024Members() {
    assertThat(Variant.parseTuple("(" + "1, ".repeat(1023) + "1)")).hasSize(1024);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Variant.parseTuple("(" + "1, ".repeat(1024) + "1)"))
        .withMessageContaining("1024 members");
  }

  /** Each would overflow the stack, or take hours, if it were read in the obvious way. */
  @Test
  void longRunsAreReadInOnePass() {
    int many = 300_000;
    assertThat(Variant.parse("@i ".repeat(many) + "1")).isEqualTo(Variant.of(1));
    assertThat(Variant.parse("0".repeat(many) + "7")).isEqualTo(Variant.of(7));
    assertThat(Variant.parse("0.5" + "0".repeat(many))).isEqualTo(Variant.of(0.5));
    assertThatIllegalArgumentException().isThrownBy(() -> Variant.parse("9".repeat(30 * many)));
    Variant wide = Variant.parse("[(" + "1, ".repeat(many) + "1)" + ", nothing".repeat(many) + "]");
    assertThat(((List<?>) wide.value()).size()).isEqualTo(many + 1);
  }
}
