/** The {@code memory} back end. Uses the back-end SPI and the typed columns. */
@NullMarked
package org.dee4j.sequence;

import org.jspecify.annotations.NullMarked;
