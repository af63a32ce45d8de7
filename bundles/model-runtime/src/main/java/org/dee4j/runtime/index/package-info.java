/**
 * Live indexes: postings, queries, and rebuilding while they serve. Uses the hooks and the
 * plug-ins.
 */
@NullMarked
package org.dee4j.runtime.index;

import org.jspecify.annotations.NullMarked;
