package org.dee4j.gvariant.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import org.dee4j.value.ValueType;
import org.dee4j.value.ValueType.Kind;

/** A type with its alignment and size worked out once, not for each value. Immutable. */
public final class Layout {
  private static final String LEAF_CODES = "sivbynquxthdog";
  private static final List<Layout> LEAVES =
      LEAF_CODES.chars().mapToObj(c -> new Layout(ValueType.of(Character.toString(c)))).toList();

  /** The layout of {@code v}. */
  public static final Layout VARIANT = of("v");

  final ValueType type;
  final Kind kind;
  final Layout[] children;
  final byte[] signature;
  final int alignment;

  /** The size of every value, or 0 if sizes vary. */
  final int fixedSize;

  /** How many members of a tuple or entry have their end recorded after the last one. */
  final int recordedEnds;

  private Layout(ValueType type) {
    this.type = type;
    kind = type.kind();
    signature = type.toString().getBytes(US_ASCII);
    children = type.children().stream().map(Layout::of).toArray(Layout[]::new);

    int widest = kind == Kind.VARIANT ? Long.BYTES : Math.max(1, scalarSize(kind));
    int varying = 0;
    int packed = 0;
    for (Layout child : children) {
      widest = Math.max(widest, child.alignment);
      varying += child.isFixed() ? 0 : 1;
      packed = Math.addExact(packed, child.paddingAt(packed) + child.fixedSize);
    }
    alignment = widest;
    if (kind != Kind.TUPLE && kind != Kind.ENTRY) {
      fixedSize = scalarSize(kind);
      recordedEnds = 0;
    } else if (varying == 0) {
      // Even () takes a byte, so that an array of them has a length.
      fixedSize = Math.max(1, packed + (-packed & (widest - 1)));
      recordedEnds = 0;
    } else {
      fixedSize = 0;
      recordedEnds = children[children.length - 1].isFixed() ? varying : varying - 1;
    }
  }

  public static Layout of(ValueType type) {
    int leaf = LEAF_CODES.indexOf(type.toString().charAt(0));
    return leaf >= 0 ? LEAVES.get(leaf) : new Layout(type);
  }

  /** The layout of the type with this type string. */
  public static Layout of(String signature) {
    return of(ValueType.of(signature));
  }

  public ValueType type() {
    return type;
  }

  /** The layout of one of {@link ValueType#children}. */
  public Layout child(int index) {
    return children[index];
  }

  boolean isFixed() {
    return fixedSize > 0;
  }

  /** How many zeros go before a value that would otherwise begin at this offset. */
  int paddingAt(int offset) {
    return -offset & (alignment - 1);
  }

  /** The width of a container's recorded ends: the least that can address all of it. */
  static int endWidth(long contentSize, long ends) {
    if (contentSize + ends <= 0xff) {
      return 1;
    }
    return contentSize + 2 * ends <= 0xffff ? 2 : 4;
  }

  private static int scalarSize(Kind kind) {
    return switch (kind) {
      case BOOLEAN, BYTE -> 1;
      case INT16, UINT16 -> 2;
      case INT32, UINT32, HANDLE -> 4;
      case INT64, UINT64, DOUBLE -> 8;
      default -> 0;
    };
  }
}
