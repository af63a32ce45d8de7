/**
 * What keeps a load from filling the heap, and a save from leaving half a file: for text files and
 * resources alike. Not exported. Uses the JDK alone.
 */
@NullMarked
package org.dee4j.safety;

import org.jspecify.annotations.NullMarked;
