/**
 * Live tables: a {@link org.dee4j.model.Model} holds typed rows in order, and tells its listeners
 * of every change. Uses {@code org.dee4j.value}.
 *
 * <p>Everything here is safe to use from any thread, and takes and returns no null unless marked.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.dee4j.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
