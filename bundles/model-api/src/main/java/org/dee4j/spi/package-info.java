/**
 * What a back end or an index kind implements, as a service with the property {@code dee.name}. The
 * runtime owns the row ids, the lock and the events; a plug-in only stores. Uses {@code
 * org.dee4j.model}.
 *
 * <p>Each type says which of its calls may overlap. None takes or returns null.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.dee4j.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
