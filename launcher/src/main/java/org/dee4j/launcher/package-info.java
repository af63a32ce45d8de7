/**
 * Starts Felix with the platform's bundles, and hands the command line to the console bundle. Uses
 * Felix alone.
 */
@NullMarked
package org.dee4j.launcher;

import org.jspecify.annotations.NullMarked;
