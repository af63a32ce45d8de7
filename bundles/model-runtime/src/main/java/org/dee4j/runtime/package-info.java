/**
 * Puts the runtime together, on a plain class path or as a Declarative Services component, and
 * keeps the catalog of names. Uses all other packages of the bundle; none uses it.
 */
@NullMarked
package org.dee4j.runtime;

import org.jspecify.annotations.NullMarked;
