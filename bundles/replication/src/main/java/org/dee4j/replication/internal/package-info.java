/**
 * Keeps a model in step with its swarm: orders edits, rebases those that wait, and applies none
 * twice. It has no socket and no thread; a transport calls {@link
 * org.dee4j.replication.internal.Replica} under the model's write lock. Not API. Uses the API, the
 * runtime's hooks and the collections.
 */
@Export(
    attribute = {"dee4j=internal", "mandatory:=dee4j"},
    substitution = Export.Substitution.NOIMPORT)
@Version("1.0.0")
@NullMarked
package org.dee4j.replication.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
