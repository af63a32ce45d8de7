/** The drop-in that runs inside each peer's Felix, on the public API alone. */
@NullMarked
package org.dee4j.soak.peer;

import org.jspecify.annotations.NullMarked;
