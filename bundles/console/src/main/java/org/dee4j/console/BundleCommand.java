package org.dee4j.console;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Stands in for one of Felix's bundle commands, so that a script can rely on it. Felix's return
 * their complaints as results, {@code refresh} does not wait, and {@code resolve} has its answer
 * the wrong way round.
 */
final class BundleCommand implements Function {
  private static final List<String> NAMES =
      List.of(
          "headers", "install", "lb", "refresh", "resolve", "start", "stop", "uninstall", "update");

  private final String name;
  private final Bundle console = FrameworkUtil.getBundle(BundleCommand.class);

  private BundleCommand(String name) {
    this.name = name;
  }

  /** Session variables that hide the commands, under their short and their full names. */
  static Map<String, Function> replacements() {
    Map<String, Function> replacements = new HashMap<>();
    for (String name : NAMES) {
      replacements.put(name, new BundleCommand(name));
      replacements.put("felix:" + name, new BundleCommand(name));
    }
    return replacements;
  }

  @Override
  public @Nullable Object execute(CommandSession session, List<Object> arguments) throws Exception {
    List<Bundle> targets = new ArrayList<>();
    List<Object> withIds = new ArrayList<>();
    for (Object argument : arguments) {
      if (namesBundle(argument, withIds.size())) {
        Bundle bundle = argument instanceof Bundle given ? given : find(String.valueOf(argument));
        targets.add(bundle);
        withIds.add(String.valueOf(bundle.getBundleId()));
      } else if (String.valueOf(argument).matches("file:[^/].*")) {
        // As a URL, it would start from the folder of the process and not of the session.
        withIds.add("./" + String.valueOf(argument).substring("file:".length()));
      } else {
        withIds.add(argument);
      }
    }
    if (name.equals("stop") && withIds.equals(List.of("0"))) {
      return session.execute("exit");
    }
    protectShell(targets);
    switch (name) {
      case "refresh" -> refresh(targets);
      case "resolve" -> resolve(targets);
      default -> delegate(session, withIds);
    }
    return null;
  }

  private void delegate(CommandSession session, List<Object> arguments) throws Exception {
    if (!(session.get("*:" + name) instanceof Function original)) {
      throw new CommandNotFoundException(name);
    }
    // Felix's commands have a current folder of their own.
    session.put("_cwd", session.currentDir().toFile());
    String answer = Objects.toString(original.execute(session, arguments), "").stripTrailing();
    if (name.equals("lb") || name.equals("headers") || answer.matches("Bundle IDs?: .*")) {
      Process.Utils.current().out().println(answer);
    } else if (!answer.isEmpty()) {
      throw new IllegalStateException(name + " failed: " + answer.replaceAll("\\s*\n\\s*", "; "));
    }
    // Felix passes over the failures of an install if any of it succeeds.
    if (name.equals("install") && answer.split(",", -1).length < arguments.size()) {
      throw new IllegalStateException(
          "install failed for some of these; give one at a time to see why");
    }
  }

  private void refresh(List<Bundle> targets) throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    wiring().refreshBundles(targets.isEmpty() ? null : targets, event -> done.countDown());
    done.await();
  }

  private void resolve(List<Bundle> targets) {
    if (!wiring().resolveBundles(targets.isEmpty() ? null : targets)) {
      throw new IllegalStateException("not all bundles could be resolved; start one to see why");
    }
  }

  /** Refuses what would pull the classes or the command processor from under this very session. */
  private void protectShell(List<Bundle> targets) {
    for (Bundle target : targets) {
      boolean carriesShell = wiring().getDependencyClosure(List.of(target)).contains(console);
      boolean harmful =
          switch (name) {
            case "refresh", "uninstall", "update" -> carriesShell;
            case "stop" ->
                target.equals(console)
                    || target.getBundleId() == 0
                    || target.equals(FrameworkUtil.getBundle(CommandSession.class));
            case "start" -> target.equals(FrameworkUtil.getBundle(Shell.class));
            default -> false;
          };
      if (harmful) {
        throw new IllegalArgumentException(
            "cannot "
                + name
                + " "
                + target.getSymbolicName()
                + ": this shell runs on it; restart dee4j instead");
      }
    }
  }

  private boolean namesBundle(@Nullable Object argument, int place) {
    String word = String.valueOf(argument);
    boolean location = word.contains(":") || (name.equals("update") && place > 0);
    return !name.equals("install") && !name.equals("lb") && !word.startsWith("-") && !location;
  }

  private Bundle find(String word) {
    return Stream.of(console.getBundleContext().getBundles())
        .filter(
            bundle ->
                word.equals(bundle.getSymbolicName())
                    || word.equals(String.valueOf(bundle.getBundleId())))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("no bundle \"" + word + "\"; lb -s lists them"));
  }

  private FrameworkWiring wiring() {
    return console.getBundleContext().getBundle(0).adapt(FrameworkWiring.class);
  }
}
