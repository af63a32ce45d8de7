package org.dee4j.console;

import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * The commands that every Gogo shell has. They live in gogo.jline, which cannot be started because
 * it would take over the terminal.
 */
final class StockCommands {
  private StockCommands() {}

  static void register(BundleContext context, CommandProcessor processor) {
    context.registerService(Converter.class, new Converters(context), null);
    context.registerService(
        Builtin.class, new Builtin(), named("format", "jobs", "new", "set", "tac", "type"));
    context.registerService(
        Procedural.class,
        new Procedural(),
        named("each", "if", "not", "throw", "try", "until", "while", "break", "continue"));
    context.registerService(Function.class, new Help(), named("help"));
    for (String name :
        List.of(
            "cat", "cd", "clear", "date", "echo", "grep", "head", "ls", "pwd", "sleep", "sort",
            "tail", "wc")) {
      Function command =
          (session, arguments) -> new StrictPosix(processor).call(session, name, arguments);
      context.registerService(Function.class, command, named(name));
    }
  }

  private static Dictionary<String, Object> named(String... functions) {
    return FrameworkUtil.asDictionary(
        Map.of(
            CommandProcessor.COMMAND_SCOPE, "gogo", CommandProcessor.COMMAND_FUNCTION, functions));
  }
}
