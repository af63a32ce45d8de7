/**
 * Transliteration and collation for analyzers of your own. Uses ICU, but shows none of its types.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.dee4j.language;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
