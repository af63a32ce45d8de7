package org.dee4j.gvariant.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.value.ValueType;
import org.dee4j.value.ValueType.Kind;
import org.dee4j.value.Variant;

/** Turns a slice into a stored value. */
final class ValueDecoder {
  private static final char REPLACEMENT = 0xfffd;
  private static final String TOO_LARGE = "the value passes the limit of 16 MiB for a cell";

  /** Counts as the check of a cell does, to give up on a huge value before it is built. */
  private long spent;

  private ValueDecoder() {}

  static Object decode(Slice slice) {
    ValueType type = slice.type();
    return type.isBasic() ? scalar(slice) : type.check(new ValueDecoder().any(slice, 0));
  }

  private Object any(Slice slice, int depth) {
    if (slice.type().isBasic()) {
      spend(slice, slice.layout.isFixed() ? slice.size() : Math.max(1, slice.size() - 1));
      return scalar(slice);
    }
    if (depth >= ValueType.MAX_DEPTH) {
      throw slice.malformed(
          "the value passes the limit of " + ValueType.MAX_DEPTH + " levels of nesting");
    }
    long before = spent;
    Object container = container(slice, depth + 1);
    spend(slice, spent == before ? 1 : 0);
    return container;
  }

  private Object container(Slice slice, int depth) {
    Kind kind = slice.layout.kind;
    if (kind == Kind.VARIANT) {
      Slice content = slice.unbox();
      return Variant.of(content.type(), any(content, depth));
    }
    if (kind == Kind.MAYBE) {
      return slice.size() == 0 ? Optional.empty() : Optional.of(any(just(slice), depth));
    }
    if (kind == Kind.ARRAY && slice.layout.child(0).kind == Kind.BYTE) {
      spend(slice, slice.size());
      return Arrays.copyOfRange(slice.bytes, slice.from, slice.to);
    }
    Children children = slice.children();
    if (children.count() > ValueType.MAX_BYTES - spent) {
      throw slice.malformed(TOO_LARGE);
    }
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < children.count(); i++) {
      values.add(any(children.next(), depth));
    }
    return kind == Kind.ENTRY ? Map.entry(values.get(0), values.get(1)) : values;
  }

  private static Slice just(Slice maybe) {
    Layout element = maybe.layout.child(0);
    if (element.isFixed()) {
      return new Slice(element, maybe.bytes, maybe.from, maybe.to);
    }
    if (maybe.bytes[maybe.to - 1] != 0) {
      throw maybe.malformed("a maybe does not end in a zero");
    }
    return new Slice(element, maybe.bytes, maybe.from, maybe.to - 1);
  }

  private static Object scalar(Slice slice) {
    Layout layout = slice.layout;
    if (!layout.isFixed()) {
      return layout.kind == Kind.STRING ? text(slice) : layout.type.check(text(slice));
    }
    long bits = LittleEndian.get(slice.bytes, slice.from, layout.fixedSize);
    return switch (layout.kind) {
      case BOOLEAN -> truth(slice, bits);
      case INT16 -> Integer.valueOf((short) bits);
      case UINT32, INT64 -> Long.valueOf(bits);
      case UINT64 -> unsigned(bits);
      case DOUBLE -> Double.valueOf(Double.longBitsToDouble(bits));
      default -> Integer.valueOf((int) bits);
    };
  }

  private static boolean truth(Slice slice, long bits) {
    if (bits > 1) {
      throw slice.malformed("a boolean is neither 0 nor 1");
    }
    return bits == 1;
  }

  static BigInteger unsigned(long bits) {
    BigInteger low = BigInteger.valueOf(bits & Long.MAX_VALUE);
    return bits < 0 ? low.setBit(Long.SIZE - 1) : low;
  }

  private static String text(Slice slice) {
    int length = slice.size() - 1;
    if (length < 0 || slice.bytes[slice.to - 1] != 0) {
      throw slice.malformed("a text does not end in a NUL");
    }
    return text(slice.bytes, slice.from, length);
  }

  /** Reads UTF-8 that is fit for a cell. */
  static String text(byte[] bytes, int from, int length) {
    if (length > ValueType.MAX_BYTES) {
      throw Slice.malformed(TOO_LARGE, from);
    }
    String text = new String(bytes, from, length, UTF_8);
    if (text.indexOf(0) >= 0) {
      throw Slice.malformed("a text holds a NUL before its end", from);
    }
    // Bad UTF-8 comes out as this character, so only a text that has it needs a second look.
    if (text.indexOf(REPLACEMENT) >= 0) {
      byte[] again = text.getBytes(UTF_8);
      if (!Arrays.equals(again, 0, again.length, bytes, from, from + length)) {
        throw Slice.malformed("a text is not UTF-8", from);
      }
    }
    return text;
  }

  private void spend(Slice slice, int more) {
    spent += more;
    if (spent > ValueType.MAX_BYTES) {
      throw slice.malformed(TOO_LARGE);
    }
  }
}
