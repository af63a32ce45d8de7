/**
 * Models that stay in step across processes, with other dee4j programs and with libdee's. Uses
 * {@code org.dee4j.model}.
 *
 * <p>Everything here is safe to use from any thread, and takes and returns no null unless marked.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.dee4j.sharing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
