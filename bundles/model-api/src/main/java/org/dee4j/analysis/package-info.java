/**
 * Analyzers, which turn text into the terms that an index finds rows by. Uses the JDK alone.
 *
 * <p>Everything here is safe to use from any thread, and takes and returns no null unless marked.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.dee4j.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
