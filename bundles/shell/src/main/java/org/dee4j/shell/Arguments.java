package org.dee4j.shell;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dee4j.options.internal.Options;
import org.jspecify.annotations.Nullable;

/** The words after a command's name, sorted into values and options. */
final class Arguments implements Options {
  /** So that neither -5 nor a row of dashes is taken for an option. */
  static final Pattern OPTION =
      Pattern.compile("(--[A-Za-z][-A-Za-z0-9]*)(?:=(.*))?", Pattern.DOTALL);

  private final Command command;
  private final Path folder;
  private final Notices notices;
  private final List<String> values = new ArrayList<>();
  private final Map<String, List<String>> options = new HashMap<>();
  private boolean wantsHelp;

  /** Parses the words. Relative file names start from the folder. */
  Arguments(Command command, List<String> words, Path folder, Notices notices) {
    this.command = command;
    this.folder = folder;
    this.notices = notices;
    Iterator<String> rest = words.iterator();
    while (rest.hasNext()) {
      String word = rest.next();
      Matcher option = OPTION.matcher(word);
      if (word.equals("--")) {
        rest.forEachRemaining(values::add);
      } else if (word.equals("--help")) {
        wantsHelp = true;
        return;
      } else if (option.matches()) {
        addOption(option.group(1), option.group(2), rest);
      } else {
        values.add(word);
      }
    }
    checkCount();
  }

  /** Reads a count or a position. One too large for an int is as good as endless. */
  static int natural(String what, String text) {
    if (!text.matches("[0-9]+")) {
      throw new IllegalArgumentException(
          what + " must be a whole number from 0, not \"" + text + "\"");
    }
    return new BigInteger(text).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  /** Where this call's warnings and progress go. */
  Notices notices() {
    return notices;
  }

  boolean wantsHelp() {
    return wantsHelp;
  }

  String get(int index) {
    return values.get(index);
  }

  List<String> from(int index) {
    return values.subList(index, values.size());
  }

  Path file(int index) {
    return resolve(get(index));
  }

  @Override
  public String prefix() {
    return "--";
  }

  @Override
  public Optional<String> text(String name) {
    return option(prefix() + name);
  }

  @Override
  public boolean flag(String name) {
    return has(prefix() + name);
  }

  @Override
  public Optional<Path> path(String name) {
    return text(name).map(this::resolve);
  }

  @Override
  public List<String> repeated(String name) {
    return all(prefix() + name);
  }

  @Override
  public void requireWith(String name, String companion) {
    if (flag(name) && !flag(companion)) {
      throw new IllegalArgumentException(prefix() + name + " goes with " + prefix() + companion);
    }
  }

  private Path resolve(String name) {
    return name.startsWith("~/")
        ? Path.of(System.getProperty("user.home"), name.substring(2))
        : folder.resolve(name);
  }

  boolean has(String option) {
    return options.containsKey(option);
  }

  Optional<String> option(String name) {
    return all(name).stream().findFirst();
  }

  private List<String> all(String option) {
    return options.getOrDefault(option, List.of());
  }

  int limit() {
    return option("--limit").map(text -> natural("--limit", text)).orElse(Integer.MAX_VALUE);
  }

  private void addOption(String name, @Nullable String attached, Iterator<String> rest) {
    Command.Option option =
        command
            .findOption(name)
            .orElseThrow(
                () -> misuse("no option " + name + " (put -- before a value that looks like one)"));
    if (has(name) && !option.repeats()) {
      throw misuse(name + " is given twice");
    }
    if (!option.takesValue() && attached != null) {
      throw misuse(name + " takes no value");
    }
    if (option.takesValue() && attached == null && !rest.hasNext()) {
      throw misuse(name + " needs its " + option.placeholder());
    }
    String value = attached != null ? attached : option.takesValue() ? rest.next() : "";
    options.computeIfAbsent(name, absent -> new ArrayList<>()).add(value);
  }

  private void checkCount() {
    List<String> parameters = command.parameters();
    if (values.size() < parameters.size() && !parameters.get(values.size()).startsWith("[")) {
      throw misuse(parameters.get(values.size()).replace("...", "") + " is missing");
    }
    if (values.size() > parameters.size() && !command.repeatsLast()) {
      throw misuse(
          "\""
              // A URL without its option may hold a password.
              + values.get(parameters.size()).replaceFirst("://.*@", "://...@")
              + "\" is one word too many (quote text that has spaces)");
    }
  }

  private IllegalArgumentException misuse(String cause) {
    return new IllegalArgumentException(cause + "; usage: " + command.usage());
  }
}
