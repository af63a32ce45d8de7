/**
 * The bodies of libdee's messages and of our extension, as docs/protocol.md specifies them. Uses
 * the wire and the replication's data.
 */
@NullMarked
package org.dee4j.dbus.messages;

import org.jspecify.annotations.NullMarked;
