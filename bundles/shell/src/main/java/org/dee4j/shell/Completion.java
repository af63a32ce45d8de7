package org.dee4j.shell;

import java.lang.ref.WeakReference;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.CommandSessionListener;
import org.dee4j.Catalog;
import org.dee4j.files.Format;
import org.dee4j.model.Model;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.reader.impl.completer.AggregateCompleter;

/** Completes the arguments of {@code dee:} commands, by the placeholders of their syntax. */
final class Completion implements Completer {
  private final Commands commands;
  private final Services services;

  Completion(Commands commands, Services services) {
    this.commands = commands;
    this.services = services;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    List<String> words = line.words().subList(0, line.wordIndex() + 1);
    if (wantsFile(words)) {
      Object folder = reader.getVariable("PWD");
      new Completers.FilesCompleter(
              Path.of(folder == null ? "" : folder.toString()).toAbsolutePath())
          .complete(reader, line, candidates);
      return;
    }
    for (String word : candidates(words)) {
      candidates.add(
          new Candidate(word, Screen.escaped(word), null, null, null, null, !word.endsWith("=")));
    }
  }

  /** What may stand in place of the last word. Files are left to JLine. */
  List<String> candidates(List<String> words) {
    Optional<Command> command = commandOf(words);
    if (command.isEmpty()) {
      return List.of();
    }
    Place place = Place.of(command.get(), words);
    return switch (place.placeholder()) {
      case Place.OPTION ->
          Stream.concat(
                  command.get().options().stream().map(Command.Option::name), Stream.of("--help"))
              .toList();
      case "MODEL" -> List.copyOf(services.catalog().models().keySet());
      case "DURABLE" -> List.copyOf(services.catalog().closedModels());
      case "INDEX" -> List.copyOf(services.catalog().indexes().keySet());
      case "NAME" -> services.names();
      case "COLUMN" -> columns(place.model(), "");
      case "COLUMN=VALUE", "COLUMN=PATTERN" -> columns(place.model(), "=");
      case "[SWARM]" -> swarms(place.model());
      case "ADDRESS" -> List.of("unix:abstract=", "unix:path=");
      case "ANALYZER" -> names(services.catalog().analyzers());
      case "KIND" -> names(services.catalog().indexKinds());
      case "BACKEND" -> names(services.catalog().backends());
      case "RESOURCE" -> new ResourceCommands(services).names();
      case "FORMAT" -> Printer.formatNames().toList();
      case "FILE_FORMAT" -> Stream.of(Format.values()).map(Format::toString).toList();
      case "MARK" -> List.of("comma", "point");
      case "ENCODING" -> List.copyOf(Charset.availableCharsets().keySet());
      case "[COMMAND]" -> commands.all().stream().map(Command::qualifiedName).toList();
      default -> List.of();
    };
  }

  private boolean wantsFile(List<String> words) {
    return commandOf(words)
        .filter(command -> Place.of(command, words).placeholder().equals("FILE"))
        .isPresent();
  }

  private Optional<Command> commandOf(List<String> words) {
    return words.size() < 2 ? Optional.empty() : commands.find(words.get(0));
  }

  private List<String> columns(String modelName, String suffix) {
    Model model = services.catalog().models().get(modelName);
    return model == null || !model.hasSchema()
        ? List.of()
        : model.schema().columns().stream().map(column -> column.name() + suffix).toList();
  }

  private List<String> swarms(String modelName) {
    Model model = services.catalog().models().get(modelName);
    return model == null ? List.of() : services.swarms(model);
  }

  private static List<String> names(List<Catalog.Plugin> plugins) {
    return plugins.stream().map(Catalog.Plugin::name).distinct().toList();
  }

  /**
   * Karaf asks no Gogo command for completions, so this joins the completer of each of its
   * sessions, as soon as the session runs anything, which it does on opening.
   */
  final class InKaraf implements CommandSessionListener {
    /** Weak both ways, since Karaf's completer leads back to its reader. */
    private final Map<LineReaderImpl, WeakReference<Completer>> originals = new WeakHashMap<>();

    @Override
    public synchronized void beforeExecute(CommandSession session, CharSequence line) {
      if (session.get(".jline.reader") instanceof LineReaderImpl reader
          && !originals.containsKey(reader)) {
        originals.put(reader, new WeakReference<>(reader.getCompleter()));
        reader.setCompleter(new AggregateCompleter(reader.getCompleter(), Completion.this));
      }
    }

    @Override
    public void afterExecute(CommandSession session, CharSequence line, Exception failure) {}

    /** The command that installed this bundle began before there was anyone to hear of it. */
    @Override
    public void afterExecute(CommandSession session, CharSequence line, Object result) {
      beforeExecute(session, line);
    }

    /** Takes this bundle out of the sessions, which outlast it. */
    synchronized void leaveSessions() {
      originals.forEach((reader, original) -> reader.setCompleter(original.get()));
    }
  }

  /** What the last word stands for, and the model that was named before it. */
  private record Place(String placeholder, String model) {
    static final String OPTION = "--";

    static Place of(Command command, List<String> words) {
      List<String> values = new ArrayList<>();
      String awaited = "";
      for (String word : words.subList(1, words.size() - 1)) {
        if (!awaited.isEmpty()) {
          awaited = "";
        } else if (word.startsWith(OPTION)) {
          awaited = command.findOption(word).map(Command.Option::placeholder).orElse("");
        } else {
          values.add(word);
        }
      }
      List<String> parameters = command.parameters();
      int modelAt = parameters.indexOf("MODEL");
      String model = modelAt >= 0 && modelAt < values.size() ? values.get(modelAt) : "";
      if (!awaited.isEmpty()) {
        return new Place(awaited, model);
      }
      int at =
          command.repeatsLast() ? Math.min(values.size(), parameters.size() - 1) : values.size();
      boolean option = words.get(words.size() - 1).startsWith("-") || at >= parameters.size();
      return new Place(option ? OPTION : parameters.get(at).replace("...", ""), model);
    }
  }
}
