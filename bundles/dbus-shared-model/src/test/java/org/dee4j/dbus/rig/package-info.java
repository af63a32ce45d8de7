/** Real daemons and real libdee peers for tests, each a child process that the test owns. */
@NullMarked
package org.dee4j.dbus.rig;

import org.jspecify.annotations.NullMarked;
