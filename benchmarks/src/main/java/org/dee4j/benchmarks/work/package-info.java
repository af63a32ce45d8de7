/** What all drivers share: the workloads, their rows and random numbers, and the meter. */
@NullMarked
package org.dee4j.benchmarks.work;

import org.jspecify.annotations.NullMarked;
