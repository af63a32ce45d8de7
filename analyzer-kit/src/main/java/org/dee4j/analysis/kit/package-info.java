/** Checks an analyzer on random text and several threads. */
@NullMarked
package org.dee4j.analysis.kit;

import org.jspecify.annotations.NullMarked;
