/** The {@code hash} index kind. Uses the index SPI and the collections. */
@NullMarked
package org.dee4j.hash;

import org.jspecify.annotations.NullMarked;
