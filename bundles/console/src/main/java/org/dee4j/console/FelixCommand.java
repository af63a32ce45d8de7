package org.dee4j.console;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** One of Felix's bundle commands, which return their complaints as if they were results. */
final class FelixCommand implements Function {
  private final String name;

  private FelixCommand(String name) {
    this.name = name;
  }

  /** Session variables that stand in for the commands, under their short and their full names. */
  static Map<String, Function> replacements() {
    Map<String, Function> replacements = new HashMap<>();
    for (String name : List.of("install", "start", "stop", "uninstall", "update")) {
      replacements.put(name, new FelixCommand(name));
      replacements.put("felix:" + name, new FelixCommand(name));
    }
    return replacements;
  }

  @Override
  public @Nullable Object execute(CommandSession session, List<Object> arguments) throws Exception {
    if (!(session.get("*:" + name) instanceof Function original)) {
      throw new CommandNotFoundException(name);
    }
    List<Object> resolved = name.equals("install") ? arguments : withBundleIds(arguments);
    String answer = Objects.toString(original.execute(session, resolved), "").strip();
    if (answer.isEmpty() || answer.startsWith("Bundle ID: ") || answer.startsWith("Bundle IDs: ")) {
      return answer.isEmpty() ? null : answer;
    }
    throw new IllegalStateException(name + " failed: " + answer.replaceAll("\\s*\n\\s*", "; "));
  }

  /** Lets a symbolic name stand for a bundle everywhere, and names one that is not there. */
  private List<Object> withBundleIds(List<Object> arguments) {
    Bundle[] bundles = FrameworkUtil.getBundle(FelixCommand.class).getBundleContext().getBundles();
    List<Object> resolved = new ArrayList<>();
    for (Object argument : arguments) {
      String word = String.valueOf(argument);
      boolean location = (name.equals("update") && !resolved.isEmpty()) || word.contains(":");
      if (argument instanceof CharSequence && !word.startsWith("-") && !location) {
        resolved.add(
            Stream.of(bundles)
                .filter(
                    bundle ->
                        word.equals(bundle.getSymbolicName())
                            || word.equals(String.valueOf(bundle.getBundleId())))
                .map(bundle -> String.valueOf(bundle.getBundleId()))
                .findFirst()
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "no bundle \"" + word + "\"; lb -s lists them")));
      } else {
        resolved.add(argument);
      }
    }
    return resolved;
  }
}
