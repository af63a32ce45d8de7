package org.dee4j.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dee4j.value.ValueType;

/** Streams the rows of JSON: the objects of an array, or values that follow each other. */
final class JsonRows {
  /** Takes a row that starts on this line. */
  interface Sink {
    void accept(JsonTree row, long line) throws LoadException;
  }

  /** Python writes NaN, and people leave comments and last commas. None of these is ambiguous. */
  static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          // The default pool is a thread-local, which would pin this bundle's classes.
          .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(2 * ValueType.MAX_DEPTH)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(ValueType.MAX_BYTES)
                  .maxNumberLength(ValueType.MAX_BYTES)
                  .build())
          .build();

  /** What Jackson adds for programmers. */
  private static final Pattern JARGON =
      Pattern.compile("(?s) ?\\((?:for \\w+ starting|start marker) at.*|: enable `.*");

  private JsonRows() {}

  static void read(SourceText text, Format format, Sink sink) throws IOException {
    JsonParser json = JSON.createParser(text);
    try {
      while (json.nextToken() != null) {
        long line = lineOf(json, text);
        if (json.currentToken() != JsonToken.START_ARRAY) {
          sink.accept(JsonTree.read(json), line);
          continue;
        }
        JsonToken first = json.nextToken();
        if (format == Format.JSONL && first != JsonToken.START_OBJECT) {
          sink.accept(JsonTree.elementsFrom(json), line);
          continue;
        }
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
          line = lineOf(json, text);
          sink.accept(JsonTree.read(json), line);
        }
      }
    } catch (JsonProcessingException e) {
      JsonLocation at = Objects.requireNonNullElse(e.getLocation(), json.currentLocation());
      throw new LoadException(
          text.file(),
          text.skippedLines() + at.getLineNr(),
          String.valueOf(at.getColumnNr()),
          explain(e));
    }
  }

  private static long lineOf(JsonParser json, SourceText text) {
    return text.skippedLines() + json.currentTokenLocation().getLineNr();
  }

  private static String explain(JsonProcessingException e) {
    if (e instanceof JsonEOFException) {
      return "the JSON ends in the middle of a value; the file may be cut short";
    }
    if (e instanceof StreamConstraintsException) {
      return "the value passes the limit of " + ValueType.MAX_DEPTH + " levels or of 16 MiB";
    }
    return "not JSON: "
        + JARGON.matcher(e.getOriginalMessage()).replaceFirst("")
        + "; mend it, or give the file's --format";
  }
}
