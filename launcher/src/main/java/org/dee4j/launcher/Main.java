package org.dee4j.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import org.osgi.framework.BundleException;

/** The entry point of {@code bin/dee4j}. */
public final class Main {
  private static final int STATUS_MISUSE = 2;

  private Main() {}

  public static void main(String[] arguments) {
    // Commands leave threads of Gogo behind, so the process is ended outright.
    System.exit(run(List.of(arguments), System.out, System.err));
  }

  private static int run(List<String> arguments, PrintStream out, PrintStream err) {
    CommandLine line;
    try {
      line = CommandLine.parse(arguments, System.getenv());
    } catch (IllegalArgumentException e) {
      err.println(errorLine(e.getMessage() + "; dee4j --help says what there is"));
      return STATUS_MISUSE;
    }
    if (line.wantsHelp()) {
      out.print(CommandLine.USAGE);
      return 0;
    }
    if (line.wantsVersion()) {
      out.println("dee4j " + Main.class.getPackage().getImplementationVersion());
      return 0;
    }
    try {
      Home home = Home.open(line.home());
      System.setProperty("java.util.logging.manager", LastingLogging.class.getName());
      Log.sendTo(home.log());
      Platform platform = new Platform(home);
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(platform), "dee4j shutdown"));
      platform.start();
      return platform.console().applyAsInt(line.rest());
    } catch (IOException | BundleException | RuntimeException e) {
      err.println(
          errorLine(e instanceof RuntimeException ? e.toString() : String.valueOf(e.getMessage())));
      return 1;
    }
  }

  private static void stop(Platform platform) {
    platform.stop();
    LastingLogging.dropHandlers();
  }

  private static String errorLine(String message) {
    return "error: " + message.replaceAll("\\p{Cc}", "?");
  }
}
