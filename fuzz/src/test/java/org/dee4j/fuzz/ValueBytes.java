package org.dee4j.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.dee4j.gvariant.internal.GVariantBytes;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;

/** A variant's binary form. Only the normal form is taken, so the same bytes must come back. */
final class ValueBytes implements Target {
  private static final ValueType BOX = ValueType.of("v");

  @Override
  public List<byte[]> seeds() {
    return Samples.VALUES.stream().map(value -> GVariantBytes.encode(BOX, value)).toList();
  }

  @Override
  public boolean accepts(byte[] input) {
    Optional<Object> value = Target.parsed(() -> GVariantBytes.decode(BOX, input, 0, input.length));
    if (value.isPresent()) {
      assertThat(GVariantBytes.encode(BOX, value.get())).isEqualTo(input);
      ValueText.checkEveryForm((Variant) value.get());
    }
    return value.isPresent();
  }
}
