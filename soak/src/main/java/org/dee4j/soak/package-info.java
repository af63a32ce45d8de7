/** The conductor: it starts and kills the processes, and audits them. It uses no dee4j class. */
@NullMarked
package org.dee4j.soak;

import org.jspecify.annotations.NullMarked;
