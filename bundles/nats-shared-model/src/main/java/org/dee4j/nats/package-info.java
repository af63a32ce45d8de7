/**
 * Shares models between machines. Writers append their edits to a JetStream stream, and every
 * replica orders them alike as it reads them back, so the log stands in the leader's place. Offered
 * as a service only. Uses the API, the runtime's hooks and the replication bundle.
 */
@NullMarked
package org.dee4j.nats;

import org.jspecify.annotations.NullMarked;
