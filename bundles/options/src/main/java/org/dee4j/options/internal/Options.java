package org.dee4j.options.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.PatternSyntaxException;

/**
 * Options as a user wrote them, by their names without dashes. What is wrong with one is an {@link
 * IllegalArgumentException} that names it, and quotes no value that could be a misplaced secret.
 */
public interface Options {
  /** What a user writes before a name. */
  String prefix();

  Optional<String> text(String name);

  boolean flag(String name);

  Optional<Path> path(String name);

  /** All values of one that may be given more than once. */
  List<String> repeated(String name);

  /** Refuses the first if it is given without the second: at once, or when all have been read. */
  void requireWith(String name, String companion);

  /** The value as a parser reads it, whose complaint is put under the name. */
  default <T> Optional<T> parsed(String name, Function<String, T> parser) {
    return text(name).map(text -> under(prefix() + name, () -> parser.apply(text)));
  }

  /** Something with the option's value applied, if there is one. */
  default <T> T adjust(T before, String name, BiFunction<T, String, T> change) {
    return parsed(name, text -> change.apply(before, text)).orElse(before);
  }

  /** Something with a change made, if the flag is set. */
  default <T> T adjustIf(T before, String name, UnaryOperator<T> change) {
    return flag(name) ? change.apply(before) : before;
  }

  /** Runs a step that uses an option's value, and names the option if the value is refused. */
  static <T> T under(String label, Supplier<T> step) {
    try {
      return step.get();
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(label + " is malformed: " + e.getDescription(), e);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(label + ": " + e.getMessage(), e);
    }
  }
}
