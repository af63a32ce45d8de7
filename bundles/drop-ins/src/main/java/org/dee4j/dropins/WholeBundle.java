package org.dee4j.dropins;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipInputStream;
import org.osgi.framework.Constants;

/** Tells a complete bundle from one that is still being copied, and from any other file. */
final class WholeBundle {
  private WholeBundle() {}

  /** Throws with the reason unless the jar has its directory, its name, and every entry intact. */
  static void check(Path jar) throws IOException {
    // The directory is the last thing in a jar, but a copy made in place leaves the old one there.
    try (JarFile directory = new JarFile(jar.toFile(), false);
        ZipInputStream entries =
            new ZipInputStream(new BufferedInputStream(Files.newInputStream(jar)))) {
      int count = 0;
      // Moving on reads the entry before, and checks its checksum.
      while (entries.getNextEntry() != null) {
        count++;
      }
      if (count != directory.size()) {
        throw new IOException("its entries do not match its directory");
      }
      Manifest manifest = directory.getManifest();
      if (manifest == null
          || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
        throw new IOException("its manifest has no " + Constants.BUNDLE_SYMBOLICNAME);
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("an entry's name is damaged", e);
    }
  }
}
