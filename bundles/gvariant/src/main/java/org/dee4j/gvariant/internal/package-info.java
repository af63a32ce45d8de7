/**
 * GVariant's binary form: little-endian, and in normal form only, so that a value has exactly one
 * spelling. {@link org.dee4j.gvariant.internal.GVariantBytes} takes one value at a time; {@link
 * org.dee4j.gvariant.internal.BinaryWriter} and {@link org.dee4j.gvariant.internal.Slice} go piece
 * by piece through what is too large to be one. {@link org.dee4j.gvariant.internal.CellCodec} packs
 * rows more tightly, for the logs on disk and on NATS. Not API. Uses the value package alone.
 */
@Export(
    attribute = {"dee4j=internal", "mandatory:=dee4j"},
    substitution = Export.Substitution.NOIMPORT)
@Version("1.0.0")
@NullMarked
package org.dee4j.gvariant.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
