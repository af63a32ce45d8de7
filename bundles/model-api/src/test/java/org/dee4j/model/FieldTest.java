package org.dee4j.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.dee4j.value.ValueType;
import org.junit.jupiter.api.Test;

class FieldTest {
  private static final ValueType VARDICT = ValueType.of("a{sv}");

  private static String withSize(String dictionary) {
    Field size = new Field(0, "size", ValueType.of("t"));
    return VARDICT.format(size.putInto((Map<?, ?>) VARDICT.parse(dictionary), 7));
  }

  @Test
  void aNewFieldGoesLastAsItsDeclaredType() {
    assertThat(withSize("{'z': <1>}")).isEqualTo("{'z': <1>, 'size': <uint64 7>}");
  }

  @Test
  void aPresentFieldKeepsItsPlaceWhateverItHeld() {
    assertThat(withSize("{'size': <'big'>, 'a': <1>}")).isEqualTo("{'size': <uint64 7>, 'a': <1>}");
  }

  @Test
  void aRepeatedFieldIsLeftOnce() {
    assertThat(withSize("{'size': <1>, 'size': <2>}")).isEqualTo("{'size': <uint64 7>}");
  }

  @Test
  void aSchemaTakesFieldsUpToItsLimit() {
    Schema schema = Schema.of("hints:a{sv}");
    for (int field = 0; field < 4096; field++) {
      schema = schema.withField("hints", "f" + field, "i");
    }
    Schema full = schema;

    assertThat(full.withField("hints", "f0", "i").fields()).hasSize(4096);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> full.withField("hints", "more", "i"))
        .withMessage("field \"more\" passes the limit of 4096 fields");
  }
}
