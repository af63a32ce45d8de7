/**
 * The {@code durable} back end. Rows are read from typed columns in memory, and their edits are
 * logged in an MVStore; docs/durable-format.md describes the files. Uses the back-end SPI, the
 * typed columns and GVariant's binary form. It starts no thread.
 */
@NullMarked
package org.dee4j.durable;

import org.jspecify.annotations.NullMarked;
