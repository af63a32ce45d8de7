/** The installed analyzers, index kinds and back ends, by name and ranking. Uses the hooks. */
@NullMarked
package org.dee4j.runtime.plugins;

import org.jspecify.annotations.NullMarked;
