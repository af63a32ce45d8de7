package org.dee4j.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Turns text into terms. Register one as a service with the property {@code dee.name}.
 *
 * <pre>{@code
 * Analyzer commas = (text, tokens) -> List.of(text.split(",")).forEach(tokens);
 * }</pre>
 *
 * <p>An analyzer is called from several threads at once, and must give the same terms for the same
 * text.
 */
@ConsumerType
@FunctionalInterface
public interface Analyzer {
  /** Passes on each token, in order. A token is valid only during the call that it is passed to. */
  void tokenize(String text, Consumer<CharSequence> tokens);

  /** Passes on each term to index: the tokens, after any term filters. */
  default void analyze(String text, Consumer<CharSequence> terms) {
    tokenize(text, terms);
  }

  /** The terms of {@link #analyze} in a new list, in order and with repeats. */
  default List<String> terms(String text) {
    List<String> terms = new ArrayList<>();
    analyze(text, term -> terms.add(term.toString()));
    return terms;
  }

  /** What to look for when a user types this. By default, each of its terms as a prefix. */
  default Query query(String text) {
    return new Query(
        terms(text).stream()
            .filter(term -> !term.isEmpty())
            .map(term -> List.of(Query.Alternative.prefix(term)))
            .toList());
  }

  /**
   * A term's place in an ordered index: terms are listed by the code points of their keys, and an
   * exact lookup finds all terms with the same key. By default, the term itself.
   */
  default String collationKey(String term) {
    return term;
  }

  /** Compares two terms by their collation keys. */
  default int compare(String left, String right) {
    return Arrays.compare(
        collationKey(left).codePoints().toArray(), collationKey(right).codePoints().toArray());
  }

  /** This analyzer with one more filter after those that it has. Queries pass through it too. */
  default Analyzer filteredBy(TermFilter filter) {
    return new FilteredAnalyzer(this, filter);
  }
}
