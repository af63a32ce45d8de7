/**
 * Where a program starts: {@link org.dee4j.Dee4j} on a plain class path, and the {@link
 * org.dee4j.Catalog} of named things. Uses all other API packages.
 *
 * <p>Everything here is safe to use from any thread, and takes and returns no null unless marked.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.dee4j;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
