/** Turns measurements into tables, and holds them against the targets. */
@NullMarked
package org.dee4j.benchmarks.report;

import org.jspecify.annotations.NullMarked;
