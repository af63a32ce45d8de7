package org.dee4j.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dee4j.value.ValueType;

/** A type string is taken exactly if a second reading of the grammar takes it. */
final class TypeStrings implements Target {
  private static final String BASIC = "[bynqiuxthdsog]";
  private static final String LEAF = "[bynqiuxthdsogv]";
  private static final Pattern INNERMOST =
      Pattern.compile("[am]%s|\\(%<s*\\)|\\{%s%1$s}".formatted(LEAF, BASIC));

  @Override
  public List<byte[]> seeds() {
    return Stream.concat(
            Samples.VALUES.stream().map(value -> value.type().toString()),
            Stream.of("a".repeat(ValueType.MAX_DEPTH) + "i"))
        .map(type -> type.getBytes(UTF_8))
        .toList();
  }

  @Override
  public boolean accepts(byte[] input) {
    String text = new String(input, UTF_8);
    Optional<ValueType> type = Target.parsed(() -> ValueType.of(text));
    assertThat(type.map(TypeStrings::spell))
        .isEqualTo(Optional.of(text).filter(TypeStrings::isType));
    return type.isPresent();
  }

  /** Each pass turns the innermost containers into leaves. */
  private static boolean isType(String text) {
    String rest = text;
    for (int depth = 0; depth < ValueType.MAX_DEPTH && INNERMOST.matcher(rest).find(); depth++) {
      rest = INNERMOST.matcher(rest).replaceAll("v");
    }
    return rest.matches(LEAF);
  }

  private static String spell(ValueType type) {
    String inside = type.children().stream().map(TypeStrings::spell).collect(Collectors.joining());
    return switch (type.kind()) {
      case ARRAY -> "a" + inside;
      case MAYBE -> "m" + inside;
      case TUPLE -> "(" + inside + ")";
      case ENTRY -> "{" + inside + "}";
      default -> type.toString();
    };
  }
}
