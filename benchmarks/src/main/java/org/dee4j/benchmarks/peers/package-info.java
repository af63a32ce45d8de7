/** The workloads on Glazed Lists, CQEngine and Lucene. */
@NullMarked
package org.dee4j.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
