/**
 * Keeps open the models, views, indexes and shares that {@code .cfg} files and Configuration Admin
 * declare. A declaration is checked text; a keeper applies those of one kind; {@link
 * org.dee4j.configuration.Reconciler} decides when. Uses the API and {@code model-files}.
 */
@NullMarked
package org.dee4j.configuration;

import org.jspecify.annotations.NullMarked;
