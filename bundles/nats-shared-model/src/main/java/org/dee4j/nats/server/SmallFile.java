package org.dee4j.nats.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a file of keys or certificates. */
final class SmallFile {
  private static final int MAX_BYTES = 4 << 20;

  private SmallFile() {}

  static String read(Path file, String role) throws Trouble {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MAX_BYTES), ISO_8859_1);
    } catch (NoSuchFileException e) {
      throw Trouble.lasting("the " + role + " file " + file + " does not exist");
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw Trouble.lasting("the " + role + " file " + file + " cannot be read: " + cause);
    }
  }
}
