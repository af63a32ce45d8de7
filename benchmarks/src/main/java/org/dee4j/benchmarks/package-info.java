/**
 * Runs the benchmarks. {@code Comparison} starts a process for each library and job; in a JVM,
 * {@code Fork} runs the rounds.
 */
@NullMarked
package org.dee4j.benchmarks;

import org.jspecify.annotations.NullMarked;
