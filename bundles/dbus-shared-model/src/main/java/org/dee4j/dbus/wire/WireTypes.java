package org.dee4j.dbus.wire;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.value.ValueType;
import org.dee4j.value.ValueType.Kind;
import org.dee4j.value.Variant;

/**
 * Which types and values D-Bus can carry as a cell: a variant inside {@code aav} or {@code
 * a(ytttav)}. A daemon disconnects whoever sends anything else, and GLib hangs up on receiving it.
 */
public final class WireTypes {
  public static final int MAX_ARRAY_BYTES = 64 << 20;
  public static final int MAX_MESSAGE_BYTES = 128 << 20;
  static final int MAX_SIGNATURE_LENGTH = 255;

  /** How deeply one signature may nest arrays, and apart from those, structs. */
  private static final int MAX_DEPTH_OF_A_KIND = 32;

  /** What is left of a message's 64 levels inside two arrays, a struct and the cell's variant. */
  private static final int MAX_CELL_DEPTH = 60;

  /** A cell is inside an array itself, with the rest of the struct around it. */
  private static final int MAX_CELL_BYTES = MAX_ARRAY_BYTES - 64;

  private static final int MAX_PADDING = 7;

  private WireTypes() {}

  /** The type with each maybe turned into an array. */
  public static ValueType onWire(ValueType type) {
    return hasMaybe(type) ? ValueType.of(type.toString().replace('m', 'a')) : type;
  }

  /**
   * Checks the type of a column.
   *
   * @throws IllegalArgumentException with the cause, if D-Bus cannot carry it
   */
  public static void checkType(ValueType column) {
    checkDepth(checkSignature(column));
  }

  /**
   * Checks a stored value of a type that has passed {@link #checkType}. O(1) for numbers, texts and
   * arrays of numbers.
   *
   * @return no less than the bytes that it takes as a variant, wherever that starts
   * @throws IllegalArgumentException with the cause, if D-Bus cannot carry it
   */
  public static long checkValue(ValueType type, Object stored) {
    long bound = variantBound(type, stored, 0);
    return bound <= MAX_CELL_BYTES ? bound : measure(type, stored);
  }

  /** Checks the type of what a variant in a value holds, and returns how deeply it nests. */
  static int checkInsideVariant(ValueType type) {
    if (hasMaybe(type)) {
      throw cannotCarry("a maybe inside a variant");
    }
    return checkSignature(type);
  }

  static byte codeOnWire(char typeCode) {
    return (byte) (typeCode == 'm' ? 'a' : typeCode);
  }

  /** For a boolean or a number, this is also its size. */
  static int alignment(ValueType type) {
    return switch (type.kind()) {
      case BYTE, SIGNATURE, VARIANT -> 1;
      case INT16, UINT16 -> 2;
      case BOOLEAN, INT32, UINT32, HANDLE, STRING, OBJECT_PATH, MAYBE, ARRAY -> 4;
      case INT64, UINT64, DOUBLE, TUPLE, ENTRY -> 8;
    };
  }

  /** The elements of a stored array or dictionary. */
  static Collection<?> elements(Object stored) {
    return stored instanceof Map<?, ?> dictionary ? dictionary.entrySet() : (List<?>) stored;
  }

  private static boolean hasMaybe(ValueType type) {
    return type.toString().indexOf('m') >= 0;
  }

  private static int checkSignature(ValueType type) {
    checkLength(type.toString());
    return depthOf(type, false, 0, 0);
  }

  private static void checkLength(String signature) {
    if (signature.length() > MAX_SIGNATURE_LENGTH) {
      throw cannotCarry("a signature of more than 255 characters");
    }
  }

  private static void checkDepth(int depth) {
    if (depth > MAX_CELL_DEPTH) {
      throw cannotCarry("a cell with more than " + MAX_CELL_DEPTH + " levels of nesting");
    }
  }

  private static int depthOf(ValueType type, boolean isElement, int arrays, int structs) {
    Kind kind = type.kind();
    if (kind == Kind.TUPLE && type.children().isEmpty()) {
      throw cannotCarry("an empty tuple");
    }
    if (kind == Kind.ENTRY && !isElement) {
      throw cannotCarry("a dictionary entry outside a dictionary");
    }
    if (arrays > MAX_DEPTH_OF_A_KIND) {
      throw cannotCarry("more than 32 arrays or maybes inside one another");
    }
    if (structs > MAX_DEPTH_OF_A_KIND) {
      throw cannotCarry("more than 32 tuples or entries inside one another");
    }
    int deepest = arrays + structs;
    for (ValueType child : type.children()) {
      int depth =
          kind == Kind.ARRAY || kind == Kind.MAYBE
              ? depthOf(child, kind == Kind.ARRAY, arrays + 1, structs)
              : depthOf(child, false, arrays, structs + 1);
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }

  private static long variantBound(ValueType type, Object stored, int depth) {
    return type.toString().length() + 2L + bound(type, stored, depth);
  }

  private static long bound(ValueType type, Object stored, int depth) {
    return switch (type.kind()) {
      case STRING, OBJECT_PATH -> 8 + 3L * ((String) stored).length();
      case SIGNATURE -> signatureBound((String) stored);
      case VARIANT -> nestedVariantBound((Variant) stored, depth + 1);
      case MAYBE ->
          arrayBound(type.children().get(0), ((Optional<?>) stored).stream().toList(), depth + 1);
      case ARRAY -> arrayBound(type.children().get(0), elements(stored), depth + 1);
      case TUPLE -> structBound(type.children(), (List<?>) stored, depth + 1);
      case ENTRY -> {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) stored;
        yield structBound(type.children(), List.of(entry.getKey(), entry.getValue()), depth + 1);
      }
      default -> 2L * alignment(type) - 1;
    };
  }

  private static long signatureBound(String signature) {
    checkLength(signature);
    for (ValueType member : ValueType.of("(" + signature + ")").children()) {
      checkSignature(member);
    }
    return signature.length() + 2L;
  }

  private static long nestedVariantBound(Variant variant, int depth) {
    // GLib counts the levels of the type, even those inside an array that is empty.
    checkDepth(depth + checkInsideVariant(variant.type()));
    return variantBound(variant.type(), variant.value(), depth);
  }

  private static long arrayBound(ValueType element, Collection<?> members, int depth) {
    long bound = 4 + MAX_PADDING;
    if (element.isBasic() && !element.isText()) {
      return bound + (long) members.size() * alignment(element);
    }
    for (Object member : members) {
      bound += bound(element, member, depth);
    }
    return bound;
  }

  private static long structBound(List<ValueType> types, List<?> members, int depth) {
    long bound = MAX_PADDING;
    for (int i = 0; i < types.size(); i++) {
      bound += bound(types.get(i), members.get(i), depth);
    }
    return bound;
  }

  /** For the rare value so large that an estimate cannot decide. */
  private static long measure(ValueType type, Object stored) {
    BodyWriter writer = new BodyWriter();
    writer.writeVariant(type, stored);
    long bound = writer.size() + (long) MAX_PADDING;
    if (bound > MAX_CELL_BYTES) {
      throw cannotCarry("a cell that fills an array of 64 MiB");
    }
    return bound;
  }

  private static IllegalArgumentException cannotCarry(String what) {
    return new IllegalArgumentException("D-Bus cannot carry " + what);
  }
}
