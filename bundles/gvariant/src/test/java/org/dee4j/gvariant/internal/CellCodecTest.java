package org.dee4j.gvariant.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellCodecTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cellsReturnFromPiecesAndTakeTheBytesForetold(boolean flags) {
    List<Variant> row = new SeededValues(1).variants(500);
    List<ValueType> types = row.stream().map(Variant::type).toList();
    CellCodec codec = flags ? CellCodec.withFlags(types) : CellCodec.of(types);
    List<byte[]> pieces = new ArrayList<>();
    Packer out = new Packer(0, 32, full -> pieces.add(full.drain()));

    for (int column = 0; column < row.size(); column++) {
      long before = out.written();
      codec.write(out, column, row.get(column).value());
      assertThat(out.written() - before).isEqualTo(codec.sizeOf(column, row.get(column).value()));
    }
    pieces.add(out.drain());

    Unpacker in = new Unpacker(new byte[0], 0, pieces.iterator());
    assertThat(codec.readRow(in)).isEqualTo(row.stream().map(Variant::value).toArray());
    assertThat(in.hasMore()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "s, 01ff, not UTF-8",
    "s, 0100, NUL",
    "s, 0561, cut short",
    "o, 0161, object path",
    "y, 8004, from 0 to 255",
    "i, 8080808010, to 2147483647",
    "u, 01, from 0 to 4294967295",
    "x, ffffffffffffffffff02, within 64 bits",
    "b, 02, the limit is 1"
  })
  void aCellThatItsColumnCannotHoldIsRefused(String type, String hex, String cause) {
    CellCodec codec = CellCodec.withFlags(List.of(ValueType.of(type)));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> codec.read(new Unpacker(HexFormat.of().parseHex(hex), 0), 0))
        .withMessageContaining(cause);
  }
}
