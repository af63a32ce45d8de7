package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.dee4j.itests.Fixture.names;

import java.util.function.Predicate;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.value.ValueType;
import org.dee4j.view.Filters;
import org.dee4j.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Regular expressions that would not end, or would end the thread. */
class RunawayRegexTest {
  @RegisterExtension final Fixture dee = new Fixture();
  private final Model source = dee.items("abc", "d");

  @Test
  void backtrackingWithoutEndIsRefusedAndTheOldFilterStays() {
    View view = dee.views().of(source).where(matching("c$")).open();
    source.set(source.rowAt(1), "name", "a".repeat(60) + "!");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> view.setFilter(matching("(.*a){20}$")))
        .withMessageContaining("\"(.*a){20}$\" passes the limit of 100 million steps");
    assertThat(names(view)).containsExactly("abc");
  }

  @Test
  void aLaterRowThatOverflowsTheStackIsWrittenAndLeftOut() {
    View view = dee.views().of(source).where(matching("(a|b)*c")).open();
    source.set(source.rowAt(1), "name", "ab".repeat(500_000) + "c");
    assertThat(dee.takeWarnings()).singleElement().asString().contains("left out", "overflows");

    assertThat(names(view)).containsExactly("abc");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> dee.views().of(source).where(matching("(a|b)*c")).open())
        .withMessageContaining("overflows the stack on a text of 1000001 characters");
  }

  @Test
  void theLargestCellCanBeSearched() {
    source.set(source.rowAt(1), "name", "x".repeat(ValueType.MAX_BYTES - 1) + "c");
    assertThat(dee.views().of(source).where(matching("c$")).open().size()).isEqualTo(2);
  }

  private Predicate<Row> matching(String regex) {
    return Filters.matching(source.column("name"), regex);
  }
}
