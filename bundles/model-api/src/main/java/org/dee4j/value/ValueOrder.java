package org.dee4j.value;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The total order of the stored values of a type. */
final class ValueOrder {
  /** Lifts surrogates above the rest of the basic plane, where their code points are. */
  private static final int SURROGATE_LIFT = 0x10000;

  private ValueOrder() {}

  static int compare(ValueType type, Object left, Object right) {
    return switch (type.kind()) {
      case STRING, OBJECT_PATH, SIGNATURE -> byCodePoint((String) left, (String) right);
      case BOOLEAN -> Boolean.compare((Boolean) left, (Boolean) right);
      case DOUBLE -> Double.compare((Double) left, (Double) right);
      case UINT64 -> ((BigInteger) left).compareTo((BigInteger) right);
      case VARIANT -> variants((Variant) left, (Variant) right);
      case MAYBE, ARRAY, TUPLE, ENTRY -> memberwise(type, left, right);
      default -> Long.compare(((Number) left).longValue(), ((Number) right).longValue());
    };
  }

  private static int byCodePoint(String left, String right) {
    int shared = Math.min(left.length(), right.length());
    for (int i = 0; i < shared; i++) {
      char a = left.charAt(i);
      char b = right.charAt(i);
      if (a != b) {
        return rank(a) - rank(b);
      }
    }
    return left.length() - right.length();
  }

  private static int rank(char c) {
    return Character.isSurrogate(c) ? c + SURROGATE_LIFT : c;
  }

  private static int variants(Variant left, Variant right) {
    int byType = left.type().toString().compareTo(right.type().toString());
    return byType != 0 ? byType : compare(left.type(), left.value(), right.value());
  }

  private static int memberwise(ValueType type, Object left, Object right) {
    List<ValueType> types = type.children();
    Iterator<?> a = members(left).iterator();
    Iterator<?> b = members(right).iterator();
    for (int i = 0; a.hasNext() && b.hasNext(); i++) {
      int order = compare(types.get(Math.min(i, types.size() - 1)), a.next(), b.next());
      if (order != 0) {
        return order;
      }
    }
    return Boolean.compare(a.hasNext(), b.hasNext());
  }

  /** What a stored maybe, array, dictionary, tuple or entry holds. */
  static Collection<?> members(Object container) {
    if (container instanceof Optional<?> maybe) {
      return maybe.isPresent() ? List.of(maybe.get()) : List.of();
    }
    if (container instanceof Map.Entry<?, ?> entry) {
      return List.of(entry.getKey(), entry.getValue());
    }
    return container instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) container;
  }
}
