/** A Swing TableModel over any model. */
@NullMarked
package org.dee4j.swing;

import org.jspecify.annotations.NullMarked;
