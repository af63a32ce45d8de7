package org.dee4j.value;

import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the type of a plain Java value, for a variant that was given none. */
final class TypeInference {
  private static final Map<Class<?>, String> BY_CLASS =
      Map.of(
          Boolean.class, "b",
          Byte.class, "y",
          Short.class, "n",
          Integer.class, "i",
          Long.class, "x",
          Float.class, "d",
          Double.class, "d",
          String.class, "s",
          byte[].class, "ay",
          Variant.class, "v");

  /** Bounds the walk: a few objects that hold one another can stand for an endless value. */
  private final Budget budget = new Budget();

  private TypeInference() {}

  static ValueType of(@Nullable Object value) {
    return ValueType.of(new TypeInference().signature(value, 0));
  }

  private String signature(@Nullable Object value, int depth) {
    if (value instanceof Map<?, ?> map) {
      String key = common(map.keySet(), depth);
      if (!map.isEmpty() && !ValueType.of(key).isBasic()) {
        throw new IllegalArgumentException("the keys of a map must all be of one basic type");
      }
      return "a{" + (map.isEmpty() ? "s" : key) + "v}";
    }
    if (value instanceof Collection<?> members) {
      return "a" + common(members, depth);
    }
    String signature = value == null ? null : BY_CLASS.get(value.getClass());
    if (signature == null) {
      throw new IllegalArgumentException(
          "the type of " + Excerpt.of(value) + " is not evident; use Variant.of(type, value)");
    }
    budget.spend(1);
    return signature;
  }

  private String common(Collection<?> members, int depth) {
    long entered = budget.enter(depth);
    Set<String> signatures = new HashSet<>();
    for (Object member : members) {
      signatures.add(signature(member, depth + 1));
    }
    budget.leave(entered);
    return signatures.size() == 1 ? signatures.iterator().next() : "v";
  }
}
