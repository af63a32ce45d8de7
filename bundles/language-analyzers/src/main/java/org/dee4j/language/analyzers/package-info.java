/**
 * The stemming analyzers, {@code cjk} and {@code ascii}, offered as services only. Uses Lucene's
 * token filters and ICU, but not before an analyzer is first called, and never Lucene's own
 * analyzers, which keep state in thread-locals.
 */
@NullMarked
package org.dee4j.language.analyzers;

import org.jspecify.annotations.NullMarked;
