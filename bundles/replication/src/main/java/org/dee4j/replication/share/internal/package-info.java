/**
 * What a share is on any transport: its thread, status, listeners, flushes and write guard. Not
 * API. Uses the API, the runtime's hooks and the replication logic.
 */
@Export(
    attribute = {"dee4j=internal", "mandatory:=dee4j"},
    substitution = Export.Substitution.NOIMPORT)
@Version("1.0.0")
@NullMarked
package org.dee4j.replication.share.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
