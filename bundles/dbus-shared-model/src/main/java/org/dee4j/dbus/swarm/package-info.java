/**
 * How peers find each other and who leads: on a bus, or on a private socket. All of it runs on a
 * share's loop. It knows nothing of rows. Uses the wire and the protocol's names.
 */
@NullMarked
package org.dee4j.dbus.swarm;

import org.jspecify.annotations.NullMarked;
