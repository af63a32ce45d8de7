package org.dee4j.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dee4j.value.ValueType;
import org.junit.jupiter.api.Test;

class SchemaTest {
  private final Schema files =
      Schema.of("name:s", "hints:a{sv}", "extra:a{sv}").withField("hints", "size", "t");
  private final Field size = new Field(1, "size", ValueType.of("t"));

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }

  @Test
  void findsColumnsByIndexAndByExactName() {
    assertThat(files.column("hints"))
        .isEqualTo(files.column(1))
        .isEqualTo(new Column(1, "hints", ValueType.of("a{sv}")));
    assertThat(files.findColumn("Hints")).isEmpty();
    assertRefused(() -> files.column("size"), "the columns are name:s, hints:a{sv}, extra:a{sv}");
    assertThatIndexOutOfBoundsException().isThrownBy(() -> files.column(3));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> files.column(-1));
  }

  @Test
  void columnsWithoutNamesGoByTheirIndex() {
    Schema unnamed = Schema.of("s", "i");
    assertThat(unnamed.hasNames()).isFalse();
    assertThat(unnamed).hasToString("c0:s, c1:i").isEqualTo(Schema.of(unnamed.types()));
    assertThat(unnamed).isNotEqualTo(Schema.of("c0:s", "c1:i"));
  }

  @Test
  void aNameMayHoldAColon() {
    assertThat(Schema.of("dc:title:s").column(0).name()).isEqualTo("dc:title");
  }

  @Test
  void hasFromNoColumnsTo1024() {
    assertThat(Schema.of().check()).isEmpty();
    assertThat(Schema.of(Collections.nCopies(1024, ValueType.of("i"))).size()).isEqualTo(1024);
    assertRefused(() -> Schema.of(Collections.nCopies(1025, ValueType.of("i"))), "limit of 1024");
  }

  @Test
  void refusesBadColumns() {
    assertRefused(() -> Schema.of("a:s", "a:i"), "two columns are named \"a\"");
    assertRefused(() -> Schema.of("a:s", "i"), "or name none");
    assertRefused(() -> Schema.of("title"), "write it as name:type");
    assertRefused(() -> Schema.of("a:a*"), "indefinite");
    assertRefused(() -> Schema.of(":s"), "not empty");
    assertRefused(() -> Schema.of("a\0:s"), "NUL");
    assertRefused(() -> files.withNames(List.of("a", "b", "c", "d")), "4 names for 3 columns");
  }

  @Test
  void aFieldGoesByItsBareOrQualifiedName() {
    assertThat(files.findField("size")).contains(size);
    assertThat(files.findField("hints::size")).contains(size);
    assertThat(files.findField("extra::size")).isEmpty();
  }

  @Test
  void fieldsFollowRenamedColumns() {
    Schema renamed = files.withNames(List.of("name", "tips", "hints"));
    assertThat(renamed.findField("tips::size")).contains(size);
    assertThat(renamed.findField("hints::size")).isEmpty();
  }

  @Test
  void aBareNameOfTwoFieldsIsAmbiguous() {
    Schema twice = files.withField("extra", "size", "i");
    assertRefused(() -> twice.findField("size"), "write hints::size or extra::size");
    assertThat(twice.findField("hints::size")).contains(size);
  }

  @Test
  void aColumnHidesTheBareNameOfAField() {
    Schema shadowed = files.withField("extra", "name", "s");
    assertThat(shadowed.findField("name")).isEmpty();
    assertThat(shadowed.findField("extra::name")).isPresent();
  }

  @Test
  void refusesBadFields() {
    assertRefused(() -> files.withField("name", "f", "i"), "only a named a{sv} column");
    assertRefused(() -> Schema.of("a{sv}").withField("c0", "f", "i"), "only a named a{sv} column");
    assertRefused(() -> files.withField("hints", "size", "i"), "already has type t");
    assertRefused(() -> files.withField("hints", "f", "ii"), "not a valid type");
    assertThat(files.withField("hints", "size", "t").fields()).containsExactly(size);
  }

  @Test
  void theOrderOfFieldsIsKeptButMakesNoDifference() {
    Schema one = files.withField("extra", "a", "i").withField("extra", "b", "i");
    Schema other = files.withField("extra", "b", "i").withField("extra", "a", "i");
    assertThat(other.fields()).map(Field::name).containsExactly("size", "b", "a");
    assertThat(one).isEqualTo(other).hasSameHashCodeAs(other).isNotEqualTo(files);
  }

  @Test
  void checksARowIntoANewArray() {
    Object[] given = {1, Map.of()};
    Schema schema = Schema.of("id:x", "hints:a{sv}");
    assertThat(schema.check(given)).containsExactly(1L, Map.of());
    assertThat(given[0]).isEqualTo(1);
    assertRefused(() -> schema.check(1), "takes 2 values");
    assertRefused(() -> schema.check(1, "none"), "column \"hints\"");
  }
}
