package org.dee4j.console;

import java.util.List;
import org.apache.felix.gogo.jline.Parser;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.SyntaxError;
import org.jline.reader.impl.DefaultParser;

/** Gogo's parser for the line editor, with two of its habits mended. */
final class LineParser implements org.jline.reader.Parser {
  private final Parser gogo = new Parser();

  /** A word as Gogo reads it back unchanged, whatever it holds. */
  static String quoted(String word) {
    return word.matches("[\\p{L}\\p{N}_./:~=+,@-]+")
        ? word
        : "'" + word.replace("'", "'\\''") + "'";
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    try {
      return new Quoting((CompletingParsedLine) gogo.parse(line, cursor, context));
    } catch (EOFError e) {
      throw e;
    } catch (SyntaxError e) {
      // The editor would drop the line in silence; accepted, it gets an error that says why.
      return new DefaultParser().parse(line, cursor, ParseContext.COMPLETE);
    }
  }

  /** Gogo's escapes only spaces in a completed word, so a name with $ or ( would be run. */
  private record Quoting(CompletingParsedLine parsed) implements CompletingParsedLine {
    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate.length() == 0 ? candidate : quoted(candidate.toString());
    }

    @Override
    public int rawWordCursor() {
      return parsed.rawWordCursor();
    }

    @Override
    public int rawWordLength() {
      return parsed.rawWordLength();
    }

    @Override
    public String word() {
      return parsed.word();
    }

    @Override
    public int wordCursor() {
      return parsed.wordCursor();
    }

    @Override
    public int wordIndex() {
      return parsed.wordIndex();
    }

    @Override
    public List<String> words() {
      return parsed.words();
    }

    @Override
    public String line() {
      return parsed.line();
    }

    @Override
    public int cursor() {
      return parsed.cursor();
    }
  }
}
