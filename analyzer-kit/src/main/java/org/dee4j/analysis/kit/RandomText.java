package org.dee4j.analysis.kit;

import java.util.Random;

/** Seeded text that is thick with what trips analyzers up. */
final class RandomText {
  /** The first and last code point of each range to draw from. */
  private static final int[][] RANGES = {
    {'a', 'z'},
    {'A', 'Z'},
    {' ', '9'},
    {' ', ' '},
    {0, 0x7f},
    {0xa0, 0x24f},
    {0x2b0, 0x36f},
    {0x300, 0x30c},
    {0x370, 0x52f},
    {0x3a3, 0x3a3},
    {0x620, 0x655},
    {0x900, 0x97f},
    {0xbc6, 0xbd7},
    {0x1100, 0x11c2},
    {0x1e00, 0x218f},
    {0x3040, 0x318f},
    {0x4e00, 0x4e40},
    {0xac00, 0xac40},
    {0xd800, 0xdfff},
    {0xfb00, 0xffef},
    {0x10400, 0x1044f},
    {0x1d400, 0x1d7ff},
    {0x1f600, 0x1f64f},
    {0x20000, 0x20040}
  };

  private RandomText() {}

  static String next(Random random) {
    StringBuilder text = new StringBuilder();
    int[] range = RANGES[0];
    for (int left = random.nextInt(24); left > 0; left--) {
      range = random.nextBoolean() ? range : RANGES[random.nextInt(RANGES.length)];
      text.appendCodePoint(random.nextInt(range[0], range[1] + 1));
    }
    return text.toString();
  }
}
