/** The {@code tree} index kind. Uses the index SPI and the collections. */
@NullMarked
package org.dee4j.tree;

import org.jspecify.annotations.NullMarked;
