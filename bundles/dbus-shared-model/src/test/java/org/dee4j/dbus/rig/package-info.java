/** What the tests of both transports need: real libdee peers, sample values and a base class. */
@NullMarked
package org.dee4j.dbus.rig;

import org.jspecify.annotations.NullMarked;
