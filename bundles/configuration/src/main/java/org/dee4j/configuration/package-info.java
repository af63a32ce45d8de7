/**
 * Keeps open the models, views, indexes and shares that {@code .cfg} files and Configuration Admin
 * declare. A declaration is checked text; a keeper applies those of one kind; {@link
 * org.dee4j.configuration.Reconciler} decides when. Uses the API, {@code model-files}, {@code
 * options} and the runtime's rule on which shares clash.
 */
@NullMarked
package org.dee4j.configuration;

import org.jspecify.annotations.NullMarked;
