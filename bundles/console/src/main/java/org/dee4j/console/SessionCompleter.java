package org.dee4j.console;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Completes the names of commands, and leaves their arguments to any {@link Completer} service. */
final class SessionCompleter implements Completer {
  private static final Set<String> TAKE_FILES =
      Set.of("cat", "cd", "head", "install", "ls", "tail", "wc");
  private static final Set<String> TAKE_BUNDLES =
      Set.of("headers", "start", "stop", "uninstall", "update");

  private final BundleContext context;
  private final Session session;

  SessionCompleter(BundleContext context, Session session) {
    this.context = context;
    this.session = session;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    String command = line.words().get(0);
    if (line.wordIndex() == 0 || command.equals("help")) {
      commandNames(line.word()).map(Candidate::new).forEach(candidates::add);
    } else if (TAKE_FILES.contains(command)) {
      new Completers.FilesCompleter(session.gogo().currentDir()).complete(reader, line, candidates);
    } else if (TAKE_BUNDLES.contains(command)) {
      Stream.of(context.getBundles())
          .map(Bundle::getSymbolicName)
          .filter(Objects::nonNull)
          .map(Candidate::new)
          .forEach(candidates::add);
    } else {
      askServices(reader, line, candidates);
    }
  }

  /** The commands of Felix and Gogo go by their short names, unless a scope has been typed. */
  private Stream<String> commandNames(String typed) {
    return Stream.concat(Help.commandNames(session.gogo()).stream(), Stream.of("exit", "history"))
        .map(name -> typed.contains(":") ? name : name.replaceFirst("^(felix|gogo):", ""))
        .distinct();
  }

  private void askServices(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    try {
      for (ServiceReference<Completer> reference :
          context.getServiceReferences(Completer.class, null)) {
        Completer completer = context.getService(reference);
        if (completer != null) {
          try {
            completer.complete(reader, line, candidates);
          } finally {
            context.ungetService(reference);
          }
        }
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("no filter was given", e);
    }
  }
}
