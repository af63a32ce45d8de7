/**
 * Analyzers, which turn text into the terms that an index finds rows by. An analyzer bundle needs
 * this package alone. Uses the JDK alone.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.dee4j.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
