/** What each writer does, as plain data that the conductor can replay. */
@NullMarked
package org.dee4j.soak.script;

import org.jspecify.annotations.NullMarked;
