package org.dee4j.dbus.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.dee4j.dbus.rig.CarriedValues;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BodyTest {
  @Test
  void valuesComeBackFromAnyOffsetWithinTheirBound() {
    CarriedValues values = new CarriedValues(1);
    for (int i = 0; i < 5000; i++) {
      Variant cell = values.cell();
      int offset = i % 8;
      BodyWriter writer =
          new BodyWriter(i % 3 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      for (int skipped = 0; skipped < offset; skipped++) {
        writer.writeByte(0xff);
      }
      writer.writeVariant(cell.type(), cell.value());

      WireTypes.checkType(cell.type());
      assertThat(WireTypes.checkValue(cell.type(), cell.value()))
          .isGreaterThanOrEqualTo(writer.size() - offset);
      BodyReader reader = writer.finish("y".repeat(offset) + "v").reader();
      for (int skipped = 0; skipped < offset; skipped++) {
        assertThat(reader.readByte()).isEqualTo(0xff);
      }
      assertThat(reader.readVariant(cell.type())).isEqualTo(cell.value());
      reader.expectEnd();
    }
  }

  @Test
  void aMaybeIsAnArrayOnTheWire() {
    Variant maybe = Variant.parse("@(mimms) (5, just nothing)");
    BodyWriter writer = new BodyWriter();
    writer.writeVariant(maybe.type(), maybe.value());

    assertThat(writer.finish("v").reader().readVariant())
        .isEqualTo(Variant.parse("@(aiaas) ([5], [[]])"));
    assertThat(WireTypes.onWire(maybe.type())).hasToString("(aiaas)");
  }

  @Test
  void aFinishedBodyIsNotChangedByLaterWrites() {
    BodyWriter writer = new BodyWriter();
    writer.writeString("first");
    Body first = writer.finish("s");
    writer.writeString("other");

    assertThat(first.reader().readString()).isEqualTo("first");
    assertThat(writer.finish("s").reader().readString()).isEqualTo("other");
  }

  @Test
  void aDamagedBodyIsReadOrRefusedAsMalformed() {
    CarriedValues values = new CarriedValues(2);
    Random random = new Random(2);
    int refused = 0;
    for (int i = 0; i < 20_000; i++) {
      Variant cell = values.cell();
      BodyWriter writer = new BodyWriter();
      writer.writeVariant(cell.type(), cell.value());
      Body body = writer.finish("v");
      byte[] bytes = Arrays.copyOf(body.bytes(), body.size() - (i % 5 == 0 ? 1 : 0));
      bytes[random.nextInt(bytes.length)] =
          (byte) (random.nextBoolean() ? random.nextInt() : "av(){}m\0".charAt(random.nextInt(8)));
      BodyReader reader = new BodyReader(bytes, bytes.length, ByteOrder.LITTLE_ENDIAN);
      try {
        Object read = i % 2 == 0 ? reader.readVariant(cell.type()) : reader.readVariant();
        assertThat((i % 2 == 0 ? cell.type() : ValueType.of("v")).check(read)).isEqualTo(read);
      } catch (MalformedMessageException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(10_000, 19_999);
  }

  @ParameterizedTest
  @CsvSource({
    "b, 02000000, a boolean is 2",
    "s, ffffffff6100, past the end",
    "s, 010000006161, does not end in NUL",
    "s, 02000000610000, holds a NUL",
    "s, 02000000c08000, UTF-8",
    "s, 03000000eda08000, UTF-8",
    "o, 010000006100, object path",
    "g, 016100, not a valid type",
    "ay, 00000003, past the end of the message",
    "ay, ffffff7f, 64 MiB",
    "ai, 0200000001000000, past the end of its array",
    "mi, 080000000100000002000000, more than one element",
    "(yi), 0101000001000000, padding",
    "v, 026d690000000000, maybe",
    "v, 0361282900000000, empty tuple",
    "v, 02696900, not a valid type",
  })
  void malformedInputIsRefusedWithItsCause(String type, String hex, String cause) {
    assertThatExceptionOfType(MalformedMessageException.class)
        .isThrownBy(() -> reader(hex).readValue(ValueType.of(type)))
        .withMessageContaining(cause);
  }

  @Test
  void endlessNestingAWrongTypeAndLeftoversAreRefused() {
    assertThatExceptionOfType(MalformedMessageException.class)
        .isThrownBy(() -> reader("017600".repeat(100_000)).readVariant())
        .withMessageContaining("nesting");
    assertThatExceptionOfType(MalformedMessageException.class)
        .isThrownBy(() -> reader("01790005").readVariant(ValueType.of("mi")))
        .withMessageContaining("y, not ai");
    assertThatExceptionOfType(MalformedMessageException.class)
        .isThrownBy(() -> reader("00").expectEnd());
  }

  static Stream<String> uncarriedTypes() {
    return Stream.of(
        "()",
        "a(i())",
        "{sv}",
        "m{sv}",
        "(" + "i".repeat(254) + ")",
        "am".repeat(16) + "ai",
        "(".repeat(33) + "i" + ")".repeat(33),
        "a(".repeat(30) + "ai" + ")".repeat(30));
  }

  @ParameterizedTest
  @MethodSource("uncarriedTypes")
  void typesThatCannotTravelAreRefusedAlsoInsideAVariant(String signature) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WireTypes.checkType(ValueType.of(signature)))
        .withMessageStartingWith("D-Bus cannot carry");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                WireTypes.checkValue(
                    ValueType.of("v"), Variant.of("a(" + signature + ")", List.of())))
        .withMessageStartingWith("D-Bus cannot carry");
  }

  @Test
  void valuesThatCannotTravelAreRefused() {
    String longSignature = "signature '" + "i".repeat(256) + "'";
    for (String text : List.of("<just 5>", "signature '()'", "[signature '{sv}']", longSignature)) {
      Variant cell = Variant.parse(text);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> WireTypes.checkValue(cell.type(), cell.value()))
          .withMessageStartingWith("D-Bus cannot carry");
    }
  }

  @Test
  void aValueIsRefusedForItsRealSizeAndNotItsEstimate() {
    ValueType type = ValueType.of("a(y)");
    List<Integer> struct = List.of(1);

    assertThat(WireTypes.checkValue(type, Collections.nCopies(8_388_000, struct)))
        .isLessThan(WireTypes.MAX_ARRAY_BYTES);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WireTypes.checkValue(type, Collections.nCopies(8_388_608, struct)))
        .withMessageContaining("64 MiB");
  }

  private static BodyReader reader(String hex) {
    byte[] bytes = HexFormat.of().parseHex(hex);
    return new BodyReader(bytes, bytes.length, ByteOrder.LITTLE_ENDIAN);
  }
}
