package org.dee4j.console;

import java.util.ArrayList;
import java.util.List;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.Token;

/**
 * A command of a script, with any that are tied to it by a pipe, {@code &&} or {@code ||}.
 *
 * @param line the line that it starts on, from 1
 */
record Statement(String text, int line) {
  /**
   * Splits a script at its semicolons and line ends.
   *
   * @throws org.apache.felix.gogo.runtime.SyntaxError if any of it is malformed
   */
  static List<Statement> split(String script) {
    List<Statement> statements = new ArrayList<>();
    Token first = null;
    for (Token token : new Parser(script).program().tokens()) {
      if (!(token instanceof Parser.Operator)) {
        boolean empty =
            token instanceof Parser.Statement lone
                && lone.tokens().isEmpty()
                && lone.redirections().isEmpty();
        first = first == null && !empty ? token : first;
      } else if (first != null && !Token.eq("&&", token) && !Token.eq("||", token)) {
        int end = Token.eq("&", token) ? token.start() + 1 : token.start();
        statements.add(new Statement(script.substring(first.start(), end), first.line() + 1));
        first = null;
      }
    }
    if (first != null) {
      statements.add(new Statement(script.substring(first.start()), first.line() + 1));
    }
    return statements;
  }
}
