package org.dee4j.durable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.dee4j.model.Schema;
import org.junit.jupiter.api.Test;

/** What the stored sample of {@link RoundTripTest} lacks. Later releases must read these too. */
class VersionOneTest {
  /** Seqnum 7, rows of 9 bytes, the types b and s, and no names or fields. */
  private static final String MARK =
      "4d" + "0700000000000000" + "0900000000000000" + "620073000204" + "1616";

  private static Snapshot replay(String... hex) {
    List<byte[]> entries = Stream.of(hex).map(HexFormat.of()::parseHex).toList();
    return Replay.of(entries.size(), number -> entries.get((int) number));
  }

  private static String stemOf(String name) {
    return ModelPaths.of(Path.of("folder"), name).stem();
  }

  @Test
  void anEditGoesOnInLaterEntriesAndThoseAfterTheLastMarkDoNotCount() {
    Snapshot state = replay("4500", "45000102", "45c3a9", MARK, "450400");

    assertThat(state.mark()).isEqualTo(new Mark(Schema.of("b", "s"), 7, 9));
    assertThat(state.rows().size()).isOne();
    assertThat(List.of(state.rows().get(0, 0), state.rows().get(0, 1))).containsExactly(true, "é");
  }

  @Test
  void aCellThatNoModelCouldHaveWrittenIsDamage() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> replay("450000010100", MARK))
        .withMessageContaining("NUL");
  }

  @Test
  void aNameLeadsToTheSameFiles() {
    assertThat(stemOf("My/Apps é東")).isEqualTo("m-%4dy%2f%41pps%20%e9%u6771");
    assertThat(stemOf("a".repeat(118))).isEqualTo("m-" + "a".repeat(118));
    assertThat(stemOf("a".repeat(119)))
        .isEqualTo(
            "m-"
                + "a".repeat(38)
                + "~fe16e86c11f008ff17c11e95ac5aec6b1545b4204ba476f2c586acbbee9ec5ff");
  }
}
