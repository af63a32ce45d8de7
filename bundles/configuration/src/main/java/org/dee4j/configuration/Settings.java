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
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dee4j.options.internal.Options;

/** The keys and values of one declaration. It notes which are asked for, to refuse the others. */
final class Settings implements Options {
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

  @Override
  public String prefix() {
    return "";
  }

  /** Several values, which only Configuration Admin can give, count as a list with commas. */
  @Override
  public Optional<String> text(String key) {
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
  @Override
  public void requireWith(String key, String companion) {
    if (text(key).isPresent()) {
      required(companion);
    }
  }

  @Override
  public boolean flag(String key) {
    String text = text(key).orElse("false");
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException(key + " is either true or false");
    }
    return Boolean.parseBoolean(text);
  }

  @Override
  public Optional<Path> path(String key) {
    return parsed(key, text -> folder.resolve(text).toAbsolutePath());
  }

  /** The values of {@code key} and of every {@code key.LABEL}. */
  @Override
  public List<String> repeated(String key) {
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

  private static List<String> texts(Object value) {
    Stream<?> each =
        value instanceof Object[] array
            ? Stream.of(array)
            : value instanceof Collection<?> many ? many.stream() : Stream.of(value);
    return each.map(String::valueOf).toList();
  }
}
