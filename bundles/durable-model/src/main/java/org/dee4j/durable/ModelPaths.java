package org.dee4j.durable;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a model's files are. Their common stem is lower-case ASCII, so it means the same in every
 * locale and on every file system, and its prefix keeps it from being a device's name.
 */
record ModelPaths(Path folder, String name, String stem) {
  private static final String PREFIX = "m-";
  private static final String ROWS = ".rows";
  private static final int LONGEST_STEM = 120;
  private static final int KEPT_OF_LONG_STEM = 40;
  private static final Pattern ESCAPE = Pattern.compile("%u([0-9a-f]{4})|%([0-9a-f]{2})");
  private static final Pattern SHORTENED = Pattern.compile("m-[a-z0-9_%-]+~[0-9a-f]{64}");

  static ModelPaths of(Path folder, String name) {
    String stem = PREFIX + escape(name);
    if (stem.length() > LONGEST_STEM) {
      stem = stem.substring(0, KEPT_OF_LONG_STEM) + "~" + sha256(stem);
    }
    return new ModelPaths(folder, name, stem);
  }

  /** Reads no model's rows, so that the damaged are listed too. */
  static List<String> namesIn(Path folder) throws IOException {
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*" + ROWS)) {
      for (Path file : files) {
        String fileName = file.getFileName().toString();
        String stem = fileName.substring(0, fileName.length() - ROWS.length());
        boolean shortened = SHORTENED.matcher(stem).matches();
        Path nameFile = folder.resolve(stem + ".name");
        String name =
            unescape(
                shortened && Files.isReadable(nameFile)
                    ? Files.readString(nameFile, ISO_8859_1)
                    : stem.substring(PREFIX.length()));
        if (of(folder, name).stem.equals(stem)) {
          names.add(name);
        } else if (shortened) {
          // Its name is lost. Opening it by its stem says so, which is better than silence.
          names.add(stem);
        }
      }
    }
    names.sort(Comparator.naturalOrder());
    return names;
  }

  Path rows() {
    return folder.resolve(stem + ROWS);
  }

  Path seal() {
    return folder.resolve(stem + ".seal");
  }

  Path lock() {
    return folder.resolve(stem + ".lock");
  }

  private Path nameFile() {
    return folder.resolve(stem + ".name");
  }

  String whyMissing() {
    if (SHORTENED.matcher(name).matches() && Files.exists(folder.resolve(name + ROWS))) {
      return folder.resolve(name + ".name") + " is damaged; open the model by its full name";
    }
    return "it is not stored in " + folder;
  }

  /** Stores a name that is too long to be read back from the stem. */
  void recordName() throws IOException {
    if (SHORTENED.matcher(stem).matches()) {
      Drafts.replace(nameFile(), escape(name).getBytes(ISO_8859_1));
    }
  }

  /** Deletes the rows first: without them there is no model, whatever else a crash leaves. */
  void delete() throws IOException {
    for (Path file : List.of(rows(), seal(), nameFile())) {
      Files.deleteIfExists(file);
      Files.deleteIfExists(Drafts.of(file));
    }
    Drafts.syncFolder(folder);
  }

  private static String escape(String name) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-' || c == '_') {
        escaped.append(c);
      } else if (c <= 0xff) {
        escaped.append('%').append(HexFormat.of().toHexDigits((byte) c));
      } else {
        escaped.append("%u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return escaped.toString();
  }

  private static String unescape(String escaped) {
    return ESCAPE
        .matcher(escaped)
        .replaceAll(
            match -> {
              String digits = match.group(match.group(1) == null ? 2 : 1);
              return Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(digits)));
            });
  }

  private static String sha256(String text) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return HexFormat.of().formatHex(digest.digest(text.getBytes(ISO_8859_1)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
