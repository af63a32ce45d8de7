/** Sharing on a nats-server of the round's own, beside bare jnats moving the same bytes. */
@NullMarked
package org.dee4j.benchmarks.nats;

import org.jspecify.annotations.NullMarked;
