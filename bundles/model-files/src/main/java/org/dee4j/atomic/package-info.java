/** Replaces a file in one step, for text files and resources. Not exported. Uses the JDK alone. */
@NullMarked
package org.dee4j.atomic;

import org.jspecify.annotations.NullMarked;
