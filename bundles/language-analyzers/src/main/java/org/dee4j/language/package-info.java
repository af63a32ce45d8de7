/** Stemming, CJK, transliteration and collation, from Lucene and ICU. */
@NullMarked
package org.dee4j.language;

import org.jspecify.annotations.NullMarked;
