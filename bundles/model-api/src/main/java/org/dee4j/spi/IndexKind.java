package org.dee4j.spi;

import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ConsumerType;

/** Stores the terms of indexes. It is called from several threads at once. */
@ConsumerType
@FunctionalInterface
public interface IndexKind {
  /** An empty dictionary, for terms that are ordered by the code points of these keys. */
  TermDictionary newDictionary(UnaryOperator<String> collationKey);
}
