package org.dee4j.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Gives each target the same damaged seeds in every run. */
class MutationTest {
  private static final int ROUNDS = 500;
  private static final byte[] EDGES = {0, 1, 0x7f, (byte) 0x80, (byte) 0xff};

  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource
  void damagedInputIsTakenSoundlyOrRefused(Targets target) throws IOException {
    int accepted = 0;
    try (Trial trial = new Trial(target.open())) {
      for (int round = 0; round < ROUNDS; round++) {
        byte[] input = pick(trial.seeds());
        do {
          input = mutated(input, pick(trial.seeds()));
        } while (input.length > 0 && random.nextInt(3) == 0);
        try {
          accepted += trial.accepts(input) ? 1 : 0;
        } catch (IOException | RuntimeException | Error finding) {
          throw new AssertionError("on the input " + HexFormat.of().formatHex(input), finding);
        }
      }
    }
    assertThat(accepted).as("inputs that got through").isBetween(1, ROUNDS - 1);
  }

  private byte[] pick(List<byte[]> seeds) {
    return seeds.get(random.nextInt(seeds.size()));
  }

  private byte[] mutated(byte[] input, byte[] donor) {
    int at = random.nextInt(input.length);
    byte[] copy = input.clone();
    switch (random.nextInt(5)) {
      case 0 -> copy[at] = (byte) random.nextInt();
      case 1 -> copy[at] += (byte) random.nextInt(-2, 3);
      case 2 -> copy[at] = EDGES[random.nextInt(EDGES.length)];
      case 3 -> copy[at] = donor[random.nextInt(donor.length)];
      default -> copy = spliced(input, at, donor);
    }
    return copy;
  }

  /** Puts a stretch of the donor in place of a stretch of the input. Either may be empty. */
  private byte[] spliced(byte[] input, int at, byte[] donor) {
    int from = random.nextInt(donor.length);
    int rest = random.nextInt(at, input.length + 1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(input, 0, at);
    out.write(donor, from, random.nextInt(donor.length - from + 1));
    out.write(input, rest, input.length - rest);
    return out.toByteArray();
  }
}
