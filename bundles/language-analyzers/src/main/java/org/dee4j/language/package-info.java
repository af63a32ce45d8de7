/**
 * Transliteration and collation for analyzers of your own. Uses ICU, but shows none of its types.
 *
 * <p>Everything here is safe to use from any thread, and takes and returns no null.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.dee4j.language;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
