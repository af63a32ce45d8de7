package org.dee4j.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleException;

/** The entry point of {@code bin/dee4j}. */
public final class Main {
  private static final int STATUS_MISUSE = 2;

  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private volatile boolean stopping;
  private volatile boolean failed;

  private Main() {}

  public static void main(String[] arguments) {
    // Commands leave threads of Gogo behind, so the process is ended outright.
    System.exit(new Main().run(List.of(arguments)));
  }

  private int run(List<String> arguments) {
    CommandLine line;
    try {
      line = CommandLine.parse(arguments, System.getenv());
    } catch (IllegalArgumentException e) {
      fail(e.getMessage() + "; dee4j --help says what there is");
      return STATUS_MISUSE;
    }
    Path home = line.home().toAbsolutePath().normalize();
    try {
      switch (line.mode()) {
        case "--help", "-h" -> out.print(CommandLine.USAGE);
        case "--version" ->
            out.println("dee4j " + Main.class.getPackage().getImplementationVersion());
        case "serve" -> {
          return serve(Home.open(home));
        }
        case "attach" -> {
          return Attach.run(home, line.rest().subList(1, line.rest().size()));
        }
        default -> {
          return runConsole(Home.open(home), line.rest());
        }
      }
      return 0;
    } catch (IOException | BundleException | RuntimeException e) {
      // A signal may stop the platform under a start that is not yet done.
      if (!stopping) {
        fail(e instanceof RuntimeException ? e.toString() : String.valueOf(e.getMessage()));
      }
      return 1;
    }
  }

  private int runConsole(Home home, List<String> arguments) throws IOException, BundleException {
    Platform platform = platformIn(home);
    atExit(
        () -> {
          stop(platform);
          LastingLogging.dropHandlers();
        });
    platform.start();
    return platform.console().applyAsInt(arguments);
  }

  private int serve(Home home) throws IOException, BundleException {
    // First, so that a second server is refused before it opens a model or joins a swarm.
    ShellSocket socket = ShellSocket.listen(home.root());
    Platform platform = platformIn(home);
    atExit(() -> stopServer(socket, platform));
    platform.start();
    platform.exitWhenStopped();
    platform.offer(ServerSocketChannel.class, socket.channel());
    return platform.console().applyAsInt(List.of("serve"));
  }

  private void stopServer(ShellSocket socket, Platform platform) {
    try {
      socket.close();
    } catch (IOException e) {
      fail("cannot remove " + socket.file() + ": " + e.getMessage());
    }
    stop(platform);
    System.getLogger(Main.class.getPackageName()).log(System.Logger.Level.INFO, "stopped");
    LastingLogging.dropHandlers();
    // A signal is how a server is meant to end, but Java's status for it means failure.
    Runtime.getRuntime().halt(failed ? 1 : 0);
  }

  private void stop(Platform platform) {
    try {
      platform.stop();
    } catch (BundleException e) {
      fail(String.valueOf(e.getMessage()));
    }
  }

  private void atExit(Runnable action) {
    Runnable hook =
        () -> {
          stopping = true;
          action.run();
        };
    Runtime.getRuntime().addShutdownHook(new Thread(hook, "dee4j shutdown"));
  }

  private void fail(String message) {
    failed = true;
    err.println("error: " + message.replaceAll("\\p{Cc}", "?"));
  }

  private static Platform platformIn(Home home) throws IOException {
    System.setProperty("java.util.logging.manager", LastingLogging.class.getName());
    Log.sendTo(home.log());
    return new Platform(Installation.ofThisLauncher(), home);
  }
}
