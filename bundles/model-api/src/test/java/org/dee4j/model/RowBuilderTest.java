package org.dee4j.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.value.ValueType;
import org.junit.jupiter.api.Test;

class RowBuilderTest {
  private final Schema files =
      Schema.of("name:s", "rank:mi", "hints:a{sv}")
          .withField("hints", "size", "t")
          .withField("hints", "seen", "b");
  private final RowBuilder row = files.newRow();

  private String built() {
    return ValueType.formatTuple(files.types(), List.of(row.build()));
  }

  @Test
  void aMaybeOrDictionaryThatWasNotGivenIsEmpty() {
    assertThat(row.set("name", "a").build()).containsExactly("a", Optional.empty(), Map.of());
  }

  @Test
  void anyOtherColumnMustBeGiven() {
    assertThatIllegalStateException().isThrownBy(row::build).withMessageContaining("\"name\"");
  }

  @Test
  void theLastValueWinsAndAFieldKeepsItsPlace() {
    row.set("name", "a").set(0, "b").set("size", 1).set("seen", true).set("hints::size", 2);
    assertThat(built()).isEqualTo("('b', @mi nothing, {'size': <uint64 2>, 'seen': <true>})");
  }

  @Test
  void aFieldJoinsTheDictionaryThatWasGiven() {
    row.set("name", "a").set("hints", Map.of("other", 1)).set("seen", false);
    assertThat(built()).isEqualTo("('a', @mi nothing, {'other': <1>, 'seen': <false>})");
  }

  @Test
  void aRefusedValueChangesNothing() {
    row.set(0, "a");
    String before = built();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> row.set("name", 1))
        .withMessageStartingWith("column \"name\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> row.set("size", -1))
        .withMessageStartingWith("field \"size\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> row.set("colour", 1))
        .withMessageStartingWith("no column \"colour\"");
    assertThat(built()).isEqualTo(before);
  }
}
