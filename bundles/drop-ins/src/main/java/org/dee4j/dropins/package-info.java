/**
 * Installs what FileInstall finds in the deploy folder, so that a bad jar never costs a working
 * bundle. Uses the OSGi core API and FileInstall's listener interfaces.
 */
@NullMarked
package org.dee4j.dropins;

import org.jspecify.annotations.NullMarked;
