/** The workloads between two dee4j processes. */
@NullMarked
package org.dee4j.benchmarks.sharing;

import org.jspecify.annotations.NullMarked;
