/**
 * Reads the options that are both a command's flags and a configuration's keys, so that the two
 * cannot differ. Not API. Uses the API and {@code model-files}.
 */
@Export(
    attribute = {"dee4j=internal", "mandatory:=dee4j"},
    substitution = Export.Substitution.NOIMPORT)
@Version("1.0.0")
@NullMarked
package org.dee4j.options.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
