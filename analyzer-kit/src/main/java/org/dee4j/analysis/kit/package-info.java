/**
 * Checks an analyzer from a test, in any test framework: see {@link
 * org.dee4j.analysis.kit.AnalyzerCheck}. Uses the analysis API alone.
 */
@Version("1.0.0")
@NullMarked
package org.dee4j.analysis.kit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
