/**
 * Stored models and transactions: row identities, handles, tags, and the binding to a back end.
 * Uses the hooks and the plug-ins.
 */
@NullMarked
package org.dee4j.runtime.table;

import org.jspecify.annotations.NullMarked;
