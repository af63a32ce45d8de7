/**
 * The {@code dee:} commands. Each is a {@link org.dee4j.shell.Command} that returns an {@link
 * org.dee4j.shell.Output}, which {@link org.dee4j.shell.Printer} formats. Uses the API, {@code
 * model-files}, {@code options}, the runtime's watch on locks, Gogo and JLine, and knows nothing of
 * the launcher.
 */
@NullMarked
package org.dee4j.shell;

import org.jspecify.annotations.NullMarked;
