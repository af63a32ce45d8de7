/**
 * D-Bus, with no knowledge of swarms: values in message bodies, frames, addresses, and connections
 * that deliver in order. Start at {@link org.dee4j.dbus.wire.Dialer} or {@link
 * org.dee4j.dbus.wire.PrivateListener}. Uses the value types, dbus-java to split addresses and to
 * authenticate as a client, and junixsocket for abstract sockets and peer credentials.
 */
@NullMarked
package org.dee4j.dbus.wire;

import org.jspecify.annotations.NullMarked;
