package org.dee4j.dbus.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Who the kernel tells peers that this process is. */
final class LocalUser {
  private LocalUser() {}

  /** The effective user id. */
  static long id() throws IOException {
    // UnixSystem is the second choice: it answers 0 for a user with no name, as in many containers.
    Path status = Path.of("/proc/self/status");
    if (Files.exists(status)) {
      for (String line : Files.readAllLines(status, ISO_8859_1)) {
        if (line.startsWith("Uid:")) {
          return Long.parseLong(line.split("\t", -1)[2]);
        }
      }
    }
    return new UnixSystem().getUid();
  }
}
