/**
 * The launcher's Gogo host: it runs scripts, the terminal, the demo and both ends of {@code
 * attach}, and owns standard output and standard error. Uses Gogo and JLine but no dee4j bundle, so
 * any of those can be updated under a running session. Other hosts, such as Karaf, have no need of
 * it.
 */
@NullMarked
package org.dee4j.console;

import org.jspecify.annotations.NullMarked;
