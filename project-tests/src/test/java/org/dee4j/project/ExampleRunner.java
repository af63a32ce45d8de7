package org.dee4j.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** Runs the example that each line of its input names, from the classes in a folder. */
final class ExampleRunner {
  static final String FAILED = "the example threw:";

  private ExampleRunner() {}

  public static void main(String[] arguments) throws IOException {
    ClassLoader examples = new URLClassLoader(new URL[] {Path.of(arguments[0]).toUri().toURL()});
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String name = input.readLine(); name != null; name = input.readLine()) {
      System.setProperty("dee4j.data", Path.of(name).toAbsolutePath().toString());
      try {
        run((ExampleScope) examples.loadClass(name).getConstructor().newInstance());
      } catch (Exception e) {
        System.out.println(FAILED);
        e.printStackTrace(System.out);
      }
      System.out.println(Terminal.END);
    }
  }

  private static void run(ExampleScope example) throws Exception {
    try (example.dee) {
      example.run();
    }
  }
}
