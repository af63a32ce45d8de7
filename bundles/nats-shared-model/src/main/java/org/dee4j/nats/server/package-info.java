/** All that talks to a NATS server, through jnats. It moves bytes, and knows nothing of rows. */
@NullMarked
package org.dee4j.nats.server;

import org.jspecify.annotations.NullMarked;
