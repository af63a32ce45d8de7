/**
 * Live views: models that show a source's rows filtered, searched and sorted. Uses {@code
 * org.dee4j.model} and {@code org.dee4j.index}.
 *
 * <p>Everything here is safe to use from any thread, and takes and returns no null unless marked.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.dee4j.view;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
