/**
 * Loads models from files and writes them out; start at {@link org.dee4j.files.ModelFiles}. Uses
 * the model API, the runtime's way to add checked rows, FastCSV and Jackson's streaming core.
 *
 * <p>Everything but a {@link org.dee4j.files.RowWriter} is safe from any thread, and nothing takes
 * or returns null.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.dee4j.files;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
