package org.dee4j.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Several messages in one input. A separator survives mutation better than lengths would. */
public final class Pieces {
  private static final String SEPARATOR = "<~>";

  private Pieces() {}

  public static byte[] join(List<byte[]> pieces) {
    return pieces.stream()
        .map(piece -> new String(piece, ISO_8859_1))
        .collect(Collectors.joining(SEPARATOR))
        .getBytes(ISO_8859_1);
  }

  /** None of them is empty. */
  public static List<byte[]> split(byte[] input) {
    return Stream.of(new String(input, ISO_8859_1).split(SEPARATOR))
        .filter(piece -> !piece.isEmpty())
        .map(piece -> piece.getBytes(ISO_8859_1))
        .toList();
  }
}
