/**
 * The benchmark harness, and a driver for each Java library. {@code Comparison} starts a process
 * for each library and workload; in a JVM, {@code Fork} runs the rounds. Uses only dee4j's API.
 */
@NullMarked
package org.dee4j.benchmarks;

import org.jspecify.annotations.NullMarked;
