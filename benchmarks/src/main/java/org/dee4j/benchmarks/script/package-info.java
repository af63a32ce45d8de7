/** The workloads' loops, written once over small interfaces, so that no library does less. */
@NullMarked
package org.dee4j.benchmarks.script;

import org.jspecify.annotations.NullMarked;
