package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The short ways to find, read and rewrite a row. */
class RowAccessTest {
  @RegisterExtension final Fixture dee = new Fixture();
  private final Model apps = dee.models().create(Schema.of("name:s", "rating:d", "tags:as"));
  private final Row cafe = apps.append("Café Finder", 4.5, List.of("food"));

  @Test
  void aKeyIndexTakesTheWholeValueAsItIs() {
    Index byName = dee.indexes().byKey(apps, "name").open();
    assertThat(byName.lookup("Café Finder").toList()).containsExactly(cafe);
    assertThat(List.of("café finder", "Café")).allMatch(key -> byName.lookupOne(key).isEmpty());
  }

  @Test
  void aRowsBuilderStartsWithItsValues() {
    apps.setRow(cafe, cafe.toBuilder().set("rating", 3.0).build());
    assertThat(cafe.values()).containsExactly("Café Finder", 3.0, List.of("food"));
    assertThat(cafe.getList(2, String.class)).containsExactly("food");
  }

  @Test
  void aRowGivenAsOneObjectIsRefusedWithTheWayOut() {
    assertThatThrownBy(() -> apps.append(cafe.values())).hasMessageEndingWith("toArray()");
    assertThatThrownBy(() -> apps.append(cafe.toBuilder())).hasMessageContaining("build()");
  }

  @Test
  void aDoubleCellTakesEveryWholeNumberThatItCanTellApart() {
    long largest = (1L << 53) - 1;
    apps.set(cafe, "rating", -largest);
    assertThat((long) cafe.getDouble("rating")).isEqualTo(-largest);
    assertThatThrownBy(() -> apps.set(cafe, "rating", largest + 2)).hasMessageContaining("double");
  }

  @Test
  void aReadBlockNeedNotReturnAnything() {
    List<Row> rows = new ArrayList<>();
    apps.read(() -> apps.forEach(rows::add));
    assertThat(rows).containsExactly(cafe);
    assertThatThrownBy(() -> apps.read(() -> apps.remove(cafe))).hasMessageContaining("defer");
  }
}
