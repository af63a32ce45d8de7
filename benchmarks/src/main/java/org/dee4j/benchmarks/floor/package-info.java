/** The baselines: the JDK's collections, FastCSV and SQLite. */
@NullMarked
package org.dee4j.benchmarks.floor;

import org.jspecify.annotations.NullMarked;
