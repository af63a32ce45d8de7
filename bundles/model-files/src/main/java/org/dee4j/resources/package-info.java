/**
 * Models, and values of your own types, in libdee's binary form. {@link
 * org.dee4j.resources.Resources} keeps them in files by name; a {@link
 * org.dee4j.resources.ResourceType} turns them into bytes and back. Uses the model API, the
 * runtime's hooks and {@code gvariant}.
 *
 * <p>Everything here is safe to use from any thread, and takes and returns no null.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.dee4j.resources;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
