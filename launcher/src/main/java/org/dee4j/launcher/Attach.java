package org.dee4j.launcher;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;

/** Runs the console's client with no Felix, so that it starts quickly and opens no model. */
final class Attach {
  private static final String CLIENT = "org.dee4j.console.AttachClient";
  private static final List<String> JARS =
      List.of("console.jar", "jline.jar", "org.apache.felix.gogo.runtime.jar");

  private Attach() {}

  /** Takes the command line after {@code attach}, and gives the exit status. */
  static int run(Path home, List<String> arguments) throws IOException {
    return client().applyAsInt(ShellSocket.connect(home), arguments);
  }

  @SuppressWarnings("unchecked") // Both sides are built together.
  private static ToIntBiFunction<SocketChannel, List<String>> client() throws IOException {
    Path bundles = Installation.ofThisLauncher().bundles();
    List<URL> jars = new ArrayList<>();
    for (String jar : JARS) {
      jars.add(bundles.resolve(jar).toUri().toURL());
    }
    try {
      return Class.forName(CLIENT, true, new URLClassLoader(jars.toArray(new URL[0])))
          .asSubclass(ToIntBiFunction.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IOException(bundles + " is incomplete: " + e, e);
    }
  }
}
