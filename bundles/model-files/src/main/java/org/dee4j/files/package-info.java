/**
 * Loads models from files and writes them out; start at {@link org.dee4j.files.ModelFiles}. Uses
 * the model API, FastCSV and Jackson's generator.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.dee4j.files;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
