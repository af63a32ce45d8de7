package org.dee4j.index;

import java.util.Optional;
import org.dee4j.analysis.Analyzer;
import org.dee4j.model.Model;
import org.dee4j.model.PluginException;
import org.dee4j.model.Row;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Finds a model's rows by their terms, and follows every change to it. Safe from any thread.
 *
 * <p>The analyzer and the kind can be replaced while it serves; each answer comes wholly from the
 * old index or wholly from the new. When the one in use leaves, a query waits for the next of its
 * name to be built. With none, it waits up to 5 seconds, and then throws {@link PluginException}.
 * It throws at once if the caller holds a model's lock.
 */
@ProviderType
public interface Index extends AutoCloseable {
  Model model();

  /** What gives each row's texts. */
  RowReader reader();

  /** The analyzer that serves now. Do not keep it: its bundle may leave. */
  Analyzer analyzer();

  /** Whether the kind finds terms by prefix. */
  boolean supportsPrefixes();

  /**
   * The rows that match every word of a query, in model order. A word matches the terms that begin
   * with it, if the kind supports prefixes, or what else {@link Analyzer#query} says. A query
   * without words matches every row.
   *
   * <p>It costs about what the rarest word's rows do, and with a limit often much less. There is no
   * ranking by relevance: for another order, search through a sorted view.
   */
  default Hits search(String query) {
    return search(query, Integer.MAX_VALUE);
  }

  /** The first rows of {@link #search(String)}. */
  Hits search(String query, int limit);

  /**
   * The rows that hold this term, in no set order, at the cost of copying an int for each. The term
   * is not analyzed, so give it as the analyzer does: in lower case, for the default one.
   */
  Hits lookup(String term);

  /**
   * The one row that holds this term.
   *
   * @throws IllegalStateException if several do
   */
  Optional<Row> lookupOne(String term);

  /**
   * The rows that hold a term with this prefix, which is not analyzed. Each comes once, under the
   * first such term in collation order.
   *
   * @throws UnsupportedOperationException if the kind has no prefixes
   */
  Hits lookupPrefix(String prefix);

  /** The number of rows that {@link #lookup} finds, without copying them. */
  int count(String term);

  /** Visits all terms in collation order, until the visitor stops. It runs as a read block. */
  default void forEachTerm(TermVisitor visitor) {
    forEachTerm("", visitor);
  }

  /** As {@link #forEachTerm(TermVisitor)}, from this term on, or the next if no row holds it. */
  void forEachTerm(String from, TermVisitor visitor);

  /** The state and the counts as of now. It does not wait for a build. */
  IndexStatus status();

  /**
   * Changes to the analyzer of this name while reads and writes go on, and returns when it serves.
   *
   * @throws PluginException if it is missing or fails; the present one keeps serving
   */
  void swapAnalyzer(String name);

  /** As {@link #swapAnalyzer(String)}, to this very analyzer. */
  void swapAnalyzer(Analyzer analyzer);

  /** As {@link #swapAnalyzer(String)}, for the kind. */
  void swapKind(String name);

  boolean isClosed();

  /** Frees the terms, and closes the views that search this index. */
  @Override
  void close();
}
