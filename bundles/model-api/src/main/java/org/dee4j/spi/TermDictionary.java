package org.dee4j.spi;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One index's terms, under ids that the dictionary gives them. Ids must be small and dense: use
 * that of a removed term again. The runtime keeps each term's rows.
 *
 * <p>The runtime never overlaps a write with another call, but reads come from several threads at
 * once.
 */
@ConsumerType
public interface TermDictionary {
  /** The id of a term, which is added if it is new. The text is valid only during the call. */
  int add(CharSequence term);

  /** Forgets a term that no row holds any more. */
  void remove(int id);

  /** The writes are over for now, and reads may follow: the moment to sort what was added. */
  default void settle() {}

  /** The term of an id that is in use. */
  String term(int id);

  /** Passes on the id of this term or, in an ordered dictionary, of all with its collation key. */
  void findExact(String term, IntConsumer ids);

  /** Whether {@link #findPrefix} works. The answer never changes. */
  boolean supportsPrefixes();

  /** Passes on the ids of the terms that start with this text, in collation order. */
  default void findPrefix(String prefix, IntConsumer ids) {
    throw new UnsupportedOperationException("this index kind has no prefix lookup");
  }

  /** Passes on the ids in collation order from this term on, while the visitor returns true. */
  void visitFrom(String from, IntPredicate visitor);
}
