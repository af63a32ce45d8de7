/** Live views. Uses the API, the runtime's hooks and the collections. */
@NullMarked
package org.dee4j.filter;

import org.jspecify.annotations.NullMarked;
