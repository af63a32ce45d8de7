/**
 * Collections that several bundles need, and a guard against filling the heap with them. Not API,
 * and not safe for a write that overlaps any other call. Uses the JDK alone.
 */
@Export(
    attribute = {"dee4j=internal", "mandatory:=dee4j"},
    substitution = Export.Substitution.NOIMPORT)
@Version("1.0.0")
@NullMarked
package org.dee4j.collections.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
