package org.dee4j.value;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dee4j.value.ValueType.Kind;
import org.jspecify.annotations.Nullable;

/** Steps through the tokens of GVariant text, and remembers where the last one began. */
final class TextCursor {
  /** What {@link #peek} gives after the last token. */
  static final int END = -1;

  private static final Map<String, ValueType> TYPE_BY_KEYWORD =
      Stream.of(Kind.values())
          .filter(kind -> !kind.keyword.isEmpty())
          .collect(Collectors.toUnmodifiableMap(k -> k.keyword, TypeParser::leaf));

  private final String text;
  private int at;
  private int tokenStart;

  TextCursor(String text) {
    this.text = text;
  }

  /** Where the token that was last looked at begins: the place to blame for an error. */
  int tokenStart() {
    return tokenStart;
  }

  void moveTo(int offset) {
    at = offset;
    tokenStart = offset;
  }

  /** The first character of the next token. */
  int peek() {
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    tokenStart = at;
    return charAt(at);
  }

  boolean take(char symbol) {
    boolean found = peek() == symbol;
    if (found) {
      at++;
    }
    return found;
  }

  boolean take(String word) {
    boolean found =
        peek() == word.charAt(0)
            && text.startsWith(word, at)
            && !isLetterOrDigit(charAt(at + word.length()));
    if (found) {
      at += word.length();
    }
    return found;
  }

  void expect(char symbol) {
    if (!take(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  void expectEnd() {
    if (peek() != END) {
      throw expected("the end of the text");
    }
  }

  /** Moves on to the next member of a list, after so many; false once it has passed the close. */
  boolean nextMember(int read, char close) {
    if (read == 1 && close == ')') {
      // The first member of a tuple has its comma even when it is the only one.
      expect(',');
      return !take(close);
    }
    if (take(close)) {
      return false;
    }
    if (read > 0 && !take(',')) {
      throw expected("',' or '" + close + "'");
    }
    return true;
  }

  /** Takes any run of {@code @type} and type keywords, and returns the first one's type. */
  @Nullable ValueType takeAnnotations() {
    return takeAnnotations(TypeParser::parse);
  }

  /** The same before a row, whose parentheses are no level of nesting. */
  @Nullable ValueType takeRowAnnotations() {
    return takeAnnotations(TypeParser::parseRow);
  }

  boolean atNumber() {
    int first = peek();
    return isDigit(first)
        || first == '-'
        || first == '+'
        || first == '.'
        || text.startsWith("inf", at)
        || text.startsWith("nan", at);
  }

  /** Takes what {@link #atNumber} found, which may yet prove to be no number. */
  String takeNumber() {
    while (isLetterOrDigit(charAt(at)) || "+-.".indexOf(charAt(at)) >= 0) {
      at++;
    }
    return text.substring(tokenStart, at);
  }

  boolean atString() {
    return isQuote(peek());
  }

  boolean atByteString() {
    return peek() == 'b' && isQuote(charAt(at + 1));
  }

  /** Takes a string or byte string, and returns what is between its quotes, still escaped. */
  String takeQuoted() {
    int open = text.charAt(at) == 'b' ? at + 1 : at;
    char quote = text.charAt(open);
    for (int i = open + 1; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
      if (text.charAt(i) == quote) {
        at = i + 1;
        return text.substring(open + 1, i);
      }
    }
    throw new IllegalArgumentException("the string has no closing quote");
  }

  IllegalArgumentException expected(String wanted) {
    String found = "the end of the text";
    if (peek() != END) {
      int end = isLetterOrDigit(charAt(at)) ? wordEnd() : text.offsetByCodePoints(at, 1);
      found = atString() ? "a string" : Excerpt.of(text.substring(at, end));
    }
    return new IllegalArgumentException("expected " + wanted + " but found " + found);
  }

  private @Nullable ValueType takeAnnotations(Function<String, ValueType> types) {
    ValueType first = takeAnnotation(types);
    ValueType next = first;
    while (next != null) {
      next = takeAnnotation(types);
    }
    return first;
  }

  private @Nullable ValueType takeAnnotation(Function<String, ValueType> types) {
    int first = peek();
    if (first == '@') {
      int end = typeEnd();
      ValueType type = types.apply(text.substring(at + 1, end));
      at = end;
      return type;
    }
    if (first < 'a' || first > 'z') {
      return null;
    }
    int end = wordEnd();
    ValueType type = TYPE_BY_KEYWORD.get(text.substring(at, end));
    if (type != null) {
      at = end;
    }
    return type;
  }

  private int typeEnd() {
    int open = 0;
    for (int end = at + 1; ; end++) {
      int c = charAt(end);
      if (c == '(' || c == '{') {
        open++;
      } else if ((c == ')' || c == '}') && open > 0) {
        open--;
      } else if (!isLetterOrDigit(c) && c != '*' && c != '?') {
        return end;
      }
    }
  }

  private int wordEnd() {
    int end = at;
    while (isLetterOrDigit(charAt(end))) {
      end++;
    }
    return end;
  }

  private int charAt(int offset) {
    return offset < text.length() ? text.charAt(offset) : END;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  private static boolean isQuote(int c) {
    return c == '\'' || c == '"';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetterOrDigit(int c) {
    return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
