/**
 * Shows a model in a {@code JTable}: see {@link org.dee4j.swing.LiveTableModel}. Uses Swing and the
 * public API alone.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.dee4j.swing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
