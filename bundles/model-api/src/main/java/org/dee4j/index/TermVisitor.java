package org.dee4j.index;

import org.osgi.annotation.versioning.ConsumerType;

/** Sees the terms of an index, one at a time. */
@ConsumerType
@FunctionalInterface
public interface TermVisitor {
  /** Takes a term and the rows that hold it, and returns whether to go on. */
  boolean visit(String term, Hits rows);
}
