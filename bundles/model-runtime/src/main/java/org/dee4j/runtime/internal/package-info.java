/**
 * What views and sharing need from the runtime: the lock, row ids and the order of events. Not API.
 * Unless a method says that it locks, its caller holds the model's lock. Uses the API and the
 * collections.
 */
@Export(
    attribute = {"dee4j=internal", "mandatory:=dee4j"},
    substitution = Export.Substitution.NOIMPORT)
@Version("1.0.0")
@NullMarked
package org.dee4j.runtime.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
