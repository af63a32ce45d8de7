package org.dee4j.analysis;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ConsumerType;

/** Rewrites the terms of a text: it may drop, change, reorder or add any. */
@ConsumerType
@FunctionalInterface
public interface TermFilter {
  /** Returns the new terms. It is called for a text without terms too, and may edit the list. */
  List<String> apply(List<String> terms);

  /** A filter that replaces each term. */
  static TermFilter mapping(UnaryOperator<String> change) {
    return terms -> terms.stream().map(change).toList();
  }

  /** A filter that keeps only some terms. */
  static TermFilter keeping(Predicate<String> wanted) {
    return terms -> terms.stream().filter(wanted).toList();
  }
}
