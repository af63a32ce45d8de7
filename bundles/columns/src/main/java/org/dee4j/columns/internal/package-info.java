/**
 * Rows in typed columns in memory, for the back ends that keep them so. Not API. Uses the back-end
 * SPI and the collections.
 */
@Export(
    attribute = {"dee4j=internal", "mandatory:=dee4j"},
    substitution = Export.Substitution.NOIMPORT)
@Version("1.0.0")
@NullMarked
package org.dee4j.columns.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
