/**
 * The bytes of the log's messages and of snapshots, as docs/nats-format.md gives them. Whatever is
 * malformed is an {@link java.lang.IllegalArgumentException}. It knows nothing of NATS.
 */
@NullMarked
package org.dee4j.nats.format;

import org.jspecify.annotations.NullMarked;
