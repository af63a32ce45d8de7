/**
 * Column types, the values that they hold, and their text form. Types are GVariant's definite
 * types; {@link org.dee4j.value.ValueType} lists the Java class of each. Uses the JDK alone.
 *
 * <p>Everything here is safe to use from any thread, and takes and returns no null unless marked.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.dee4j.value;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
