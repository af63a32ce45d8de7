package org.dee4j.shell;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A command's name, syntax and work. Parsing, help and completion all follow from this.
 *
 * @param parameters placeholders such as {@code MODEL}, which tell {@link Completion} what to
 *     offer; the last may be {@code REPEATED...} or {@code [OPTIONAL]}
 * @param writes whether it needs the write lock of the model that it names
 */
record Command(
    String name,
    List<String> parameters,
    String summary,
    List<Option> options,
    boolean writes,
    Action action) {
  static final String SCOPE = "dee";

  /** Does the work, and returns what to print. */
  interface Action {
    Output run(Arguments arguments) throws IOException, InterruptedException;
  }

  /** Work that prints nothing. */
  interface Change {
    void apply(Arguments arguments) throws IOException, InterruptedException;
  }

  /**
   * An option.
   *
   * @param placeholder what its value stands for; empty if it takes none
   */
  record Option(String name, String placeholder, String help, boolean repeats) {
    boolean takesValue() {
      return !placeholder.isEmpty();
    }

    String syntax() {
      return takesValue() ? name + " " + placeholder : name;
    }
  }

  /** A command that prints rows or a list. The syntax is its name and parameters. */
  static Command query(String syntax, String summary, Action action) {
    return of(syntax, summary, action)
        .option("--format FORMAT", "table (the default), csv, tsv, jsonl, json or gvariant");
  }

  /** A command that only changes something. */
  static Command change(String syntax, String summary, Change change) {
    return silent(syntax, summary, true, change);
  }

  /** A command that prints nothing, and only reads its model. */
  static Command export(String syntax, String summary, Change change) {
    return silent(syntax, summary, false, change);
  }

  private static Command silent(String syntax, String summary, boolean writes, Change change) {
    return of(
        syntax,
        summary,
        writes,
        arguments -> {
          change.apply(arguments);
          return new Output.Text("");
        });
  }

  static Command of(String syntax, String summary, Action action) {
    return of(syntax, summary, false, action);
  }

  private static Command of(String syntax, String summary, boolean writes, Action action) {
    List<String> words = List.of(syntax.split(" ", -1));
    return new Command(
        words.get(0), words.subList(1, words.size()), summary, List.of(), writes, action);
  }

  /** This command with one more option, written {@code --name} or {@code --name PLACEHOLDER}. */
  Command option(String syntax, String help) {
    return with(syntax, help, false);
  }

  Command repeatedOption(String syntax, String help) {
    return with(syntax, help + "; may be repeated", true);
  }

  Optional<Option> findOption(String name) {
    return options.stream().filter(option -> option.name().equals(name)).findFirst();
  }

  String qualifiedName() {
    return SCOPE + ":" + name;
  }

  /** The name and the parameters. */
  String syntax() {
    return (qualifiedName() + " " + String.join(" ", parameters)).strip();
  }

  String usage() {
    return syntax()
        + options.stream()
            .map(option -> " [" + option.syntax() + "]")
            .collect(Collectors.joining());
  }

  String help() {
    int width = options.stream().mapToInt(option -> option.syntax().length()).max().orElse(0);
    String optionLines =
        options.stream()
            .map(
                option ->
                    "  "
                        + option.syntax()
                        + " ".repeat(width - option.syntax().length() + 2)
                        + option.help()
                        + "\n")
            .collect(Collectors.joining());
    return "usage: "
        + syntax()
        + (options.isEmpty() ? "" : " [OPTION...]")
        + "\n\n"
        + summary
        + ".\n"
        + (options.isEmpty() ? "" : "\n" + optionLines);
  }

  boolean repeatsLast() {
    return !parameters.isEmpty() && parameters.get(parameters.size() - 1).endsWith("...");
  }

  private Command with(String syntax, String help, boolean repeats) {
    String[] words = syntax.split(" ", 2);
    Option option = new Option(words[0], words.length > 1 ? words[1] : "", help, repeats);
    return new Command(
        name,
        parameters,
        summary,
        Stream.concat(options.stream(), Stream.of(option)).toList(),
        writes,
        action);
  }
}
