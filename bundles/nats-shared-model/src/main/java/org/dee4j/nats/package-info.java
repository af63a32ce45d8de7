/** Shares models between machines, on NATS JetStream. */
@NullMarked
package org.dee4j.nats;

import org.jspecify.annotations.NullMarked;
