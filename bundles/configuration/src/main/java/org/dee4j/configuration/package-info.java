/** Models, views, indexes and shares that Configuration Admin declares. */
@NullMarked
package org.dee4j.configuration;

import org.jspecify.annotations.NullMarked;
