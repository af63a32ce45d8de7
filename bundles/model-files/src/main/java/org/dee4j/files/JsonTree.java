package org.dee4j.files;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A JSON value as it was written: numbers keep their digits, and objects their order. */
sealed interface JsonTree {
  JsonTree NULL = new Null();

  /** Null, or a key that an object lacks. */
  record Null() implements JsonTree {}

  /** A string. */
  record Text(String text) implements JsonTree {}

  /** A number. */
  record Numeral(String text) implements JsonTree {}

  /** True or false. */
  record Truth(boolean value) implements JsonTree {}

  /** An array. */
  record Elements(List<JsonTree> elements) implements JsonTree {}

  /** An object, which may repeat a key. */
  record Members(List<Member> members) implements JsonTree {}

  /** A key, its line and its value. */
  record Member(String key, long line, JsonTree value) {}

  /** Reads the value that starts at the parser's current token. */
  static JsonTree read(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> members(json);
      case START_ARRAY -> {
        json.nextToken();
        yield elementsFrom(json);
      }
      case VALUE_STRING -> new Text(json.getText());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Numeral(json.getText());
      case VALUE_TRUE, VALUE_FALSE -> new Truth(json.getBooleanValue());
      default -> NULL;
    };
  }

  private static Members members(JsonParser json) throws IOException {
    List<Member> members = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      json.nextToken();
      members.add(new Member(key, json.currentTokenLocation().getLineNr(), read(json)));
    }
    return new Members(List.copyOf(members));
  }

  /** Reads the rest of an array, from the current token on. */
  static Elements elementsFrom(JsonParser json) throws IOException {
    List<JsonTree> elements = new ArrayList<>();
    for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
      elements.add(read(json));
    }
    return new Elements(List.copyOf(elements));
  }
}
