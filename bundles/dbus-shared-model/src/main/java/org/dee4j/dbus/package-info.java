/**
 * Shares models over D-Bus: the share that users hold, and its roles as leader and follower. Uses
 * all other packages of the bundle, the replication and the runtime's hooks.
 */
@NullMarked
package org.dee4j.dbus;

import org.jspecify.annotations.NullMarked;
