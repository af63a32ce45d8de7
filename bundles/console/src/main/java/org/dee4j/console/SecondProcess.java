package org.dee4j.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Another dee4j, as a user would start it in a second terminal.
 *
 * @param script this platform's {@code bin/dee4j}
 */
record SecondProcess(Path script, Path home) {
  /** Runs commands that print nothing, and returns when the process has ended. */
  void run(String commands) throws IOException {
    Process process =
        new ProcessBuilder("sh", script.toString(), "--home", home.toString(), "-c", commands)
            .redirectErrorStream(true)
            .start();
    try {
      process.getOutputStream().close();
      String complaint = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException("the second process failed: " + complaint.strip());
      }
    } finally {
      process.destroy();
    }
  }
}
