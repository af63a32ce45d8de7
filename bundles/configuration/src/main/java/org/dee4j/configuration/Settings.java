package org.dee4j.configuration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** The keys and values of one declaration. It notes which are asked for, to refuse the others. */
final class Settings {
  /** What Configuration Admin and those that feed it add. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile("(service\\.|felix\\.|org\\.apache\\.|[.:]).*");

  private final SortedMap<String, List<String>> values = new TreeMap<>();
  private final Set<String> known = new TreeSet<>();
  private final Set<String> unread = new TreeSet<>();
  private final List<String> missing = new ArrayList<>();
  private final String defaultName;
  private final Path folder;

  /** Values are text, anything that prints as such, or arrays or collections of these. */
  Settings(Map<String, ?> given, String defaultName, Path folder) {
    this.defaultName = defaultName;
    this.folder = folder;
    given.forEach(
        (key, value) -> {
          if (!BOOKKEEPING.matcher(key).matches()) {
            values.put(key, texts(value));
          }
        });
    unread.addAll(values.keySet());
  }

  String name() {
    String name = text("name").orElse(defaultName);
    if (name.isBlank()) {
      throw new IllegalArgumentException(
          "it has no name; add the key \"name\", or name a file like org.dee4j.model-apps.cfg");
    }
    return name;
  }

  /** Several values, which only Configuration Admin can give, count as a list with commas. */
  Optional<String> text(String key) {
    known.add(key);
    unread.remove(key);
    Optional<String> text = Optional.ofNullable(values.get(key)).map(all -> String.join(",", all));
    if (text.filter(String::isEmpty).isPresent()) {
      throw new IllegalArgumentException(key + " has no value; give one, or leave the key out");
    }
    return text;
  }

  /**
   * Empty if it is missing, which {@link #finish} reports: a misspelt key is the likelier fault.
   */
  String required(String key) {
    Optional<String> text = text(key);
    if (text.isEmpty()) {
      missing.add(key);
    }
    return text.orElse("");
  }

  /** Has {@link #finish} miss the companion, if the key is given without it. */
  void requireWith(String key, String companion) {
    if (has(key)) {
      required(companion);
    }
  }

  /** The value as a parser reads it, whose complaint is put under the key. */
  <T> Optional<T> parsed(String key, Function<String, T> parser) {
    return text(key).map(text -> under(key, () -> parser.apply(text)));
  }

  /** Options with the key's value applied, if there is one. */
  <T> T adjust(T options, String key, BiFunction<T, String, T> change) {
    return parsed(key, text -> change.apply(options, text)).orElse(options);
  }

  /** Options with a change made, if the key is true. */
  <T> T adjustIf(T options, String key, UnaryOperator<T> change) {
    return flag(key) ? change.apply(options) : options;
  }

  boolean flag(String key) {
    String text = text(key).orElse("false");
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException(key + " is either true or false");
    }
    return Boolean.parseBoolean(text);
  }

  Optional<Path> path(String key) {
    return parsed(key, text -> folder.resolve(text).toAbsolutePath());
  }

  /** The values of {@code key} and of every {@code key.LABEL}. */
  List<String> repeated(String key) {
    known.add(key);
    List<String> all = new ArrayList<>();
    values.forEach(
        (given, texts) -> {
          if (given.equals(key) || given.startsWith(key + ".")) {
            unread.remove(given);
            all.addAll(texts);
          }
        });
    return List.copyOf(all);
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  /** What is given for these keys, by which to tell whether they have changed. */
  Map<String, List<String>> given(Predicate<String> keys) {
    Map<String, List<String>> chosen = new TreeMap<>(values);
    chosen.keySet().removeIf(keys.negate());
    return chosen;
  }

  /** Throws if a key was never asked for, or a required one is missing. */
  void finish() {
    if (!unread.isEmpty()) {
      throw new IllegalArgumentException(
          CfgSyntax.mention(unread.iterator().next())
              + " is unknown; the keys are "
              + String.join(", ", known));
    }
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException("the key \"" + missing.get(0) + "\" is missing");
    }
  }

  static List<String> split(String list) {
    return Stream.of(list.split(",", -1)).map(String::strip).toList();
  }

  static int natural(String text) {
    if (!text.matches("0*[1-9][0-9]{0,8}")) {
      throw new IllegalArgumentException("write a whole number above 0, with no unit");
    }
    return Integer.parseInt(text);
  }

  /** Runs a step that uses a key's value, and names the key if the value is refused. */
  static <T> T under(String key, Supplier<T> step) {
    try {
      return step.get();
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(key + " is malformed: " + e.getDescription(), e);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(key + ": " + e.getMessage(), e);
    }
  }

  private static List<String> texts(Object value) {
    Stream<?> each =
        value instanceof Object[] array
            ? Stream.of(array)
            : value instanceof Collection<?> many ? many.stream() : Stream.of(value);
    return each.map(String::valueOf).toList();
  }
}
