/**
 * The analyzers {@code key}, {@code text} and {@code folded}, offered as services only. Uses the
 * API and the JDK alone, and never the default locale.
 */
@NullMarked
package org.dee4j.text;

import org.jspecify.annotations.NullMarked;
