/** The local workloads on dee4j, through its public API alone. */
@NullMarked
package org.dee4j.benchmarks.dee4j;

import org.jspecify.annotations.NullMarked;
