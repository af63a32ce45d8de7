package org.dee4j.resources;

import java.util.Map;
import java.util.function.Consumer;
import org.dee4j.gvariant.internal.BinaryWriter;
import org.dee4j.gvariant.internal.Children;
import org.dee4j.gvariant.internal.Layout;
import org.dee4j.gvariant.internal.Slice;
import org.dee4j.value.Variant;

/** The external form: a version, headers that name the type, and the boxed content. */
record Envelope(String typeName, Slice content) {
  private static final Layout FORM = Layout.of("(ua{sv}v)");
  private static final long VERSION = 1;
  private static final String TYPE_HEADER = "GType";

  static BinaryWriter seal(String typeName, Consumer<BinaryWriter> content) {
    BinaryWriter out = new BinaryWriter();
    out.open(FORM);
    out.write(FORM.child(0), VERSION);
    out.write(FORM.child(1), Map.of(TYPE_HEADER, Variant.of("s", typeName)));
    out.open(Layout.VARIANT);
    content.accept(out);
    out.close();
    out.close();
    return out;
  }

  static Envelope open(byte[] bytes) {
    if (bytes.length == 0) {
      throw new IllegalArgumentException("it is empty");
    }
    Children parts = Slice.of(FORM, bytes, 0, bytes.length).children();
    // libdee heeds neither the version nor other headers; the content's type tells forms apart.
    parts.next();
    Map<?, ?> headers = (Map<?, ?>) parts.next().value();
    if (headers.get(TYPE_HEADER) instanceof Variant name && name.value() instanceof String text) {
      return new Envelope(text, parts.next().unbox());
    }
    throw new IllegalArgumentException("it has no " + TYPE_HEADER + " header to name its type");
  }
}
