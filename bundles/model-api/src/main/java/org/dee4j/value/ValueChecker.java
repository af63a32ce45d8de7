package org.dee4j.value;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.value.ValueType.Kind;
import org.jspecify.annotations.Nullable;

/** Turns a caller's value into its immutable stored form, within the limits of size and depth. */
final class ValueChecker {
  private final Budget budget = new Budget();

  private ValueChecker() {}

  static Object check(ValueType type, @Nullable Object value) {
    return type.isBasic() ? Scalars.check(type, value) : new ValueChecker().copy(type, value, 0);
  }

  /** Checks each value of a row against its own type and its own limits. */
  static List<Object> checkRow(List<ValueType> types, List<?> values) {
    if (values.size() != types.size()) {
      throw new IllegalArgumentException(values.size() + " values for " + types.size() + " types");
    }
    List<Object> stored = new ArrayList<>(types.size());
    try {
      for (Object value : values) {
        stored.add(check(types.get(stored.size()), value));
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("member " + stored.size() + ": " + e.getMessage(), e);
    }
    return stored;
  }

  private Object copy(ValueType type, @Nullable Object value, int depth) {
    if (type.isBasic()) {
      Object scalar = Scalars.check(type, value);
      budget.spend(Scalars.size(type, scalar));
      return scalar;
    }
    long entered = budget.enter(depth);
    Object container =
        switch (type.kind()) {
          case VARIANT -> variant(value, depth + 1);
          case MAYBE -> maybe(type.children().get(0), value, depth + 1);
          case TUPLE -> tuple(type, value, depth + 1);
          case ENTRY -> entry(type, value, depth + 1);
          default -> array(type, value, depth + 1);
        };
    budget.leave(entered);
    return container;
  }

  private Variant variant(@Nullable Object value, int depth) {
    if (value instanceof Variant given) {
      return new Variant(given.type(), copy(given.type(), given.value(), depth));
    }
    ValueType type = TypeInference.of(value);
    return new Variant(type, copy(type, value, depth));
  }

  private Optional<Object> maybe(ValueType element, @Nullable Object value, int depth) {
    Optional<?> maybe = value instanceof Optional<?> given ? given : Optional.ofNullable(value);
    return maybe.map(present -> copy(element, present, depth));
  }

  private List<Object> tuple(ValueType type, @Nullable Object value, int depth) {
    List<ValueType> types = type.children();
    String wanted = "a list of " + types.size();
    Collection<?> given = members(type, value, wanted);
    if (given.size() != types.size()) {
      throw Scalars.mismatch(type, given, wanted);
    }
    List<Object> members = new ArrayList<>(types.size());
    for (Object member : given) {
      members.add(copy(types.get(members.size()), member, depth));
    }
    return List.copyOf(members);
  }

  private Map.Entry<Object, Object> entry(ValueType type, @Nullable Object value, int depth) {
    if (!(value instanceof Map.Entry<?, ?> entry)) {
      throw Scalars.mismatch(type, value, "a map entry");
    }
    return Map.entry(
        copy(type.children().get(0), entry.getKey(), depth),
        copy(type.children().get(1), entry.getValue(), depth));
  }

  private Object array(ValueType type, @Nullable Object value, int depth) {
    ValueType element = type.children().get(0);
    if (element.kind() == Kind.BYTE && value instanceof byte[] given) {
      budget.spend(given.length);
      return new ByteList(given.clone());
    }
    if (element.kind() == Kind.BYTE && value instanceof ByteList stored) {
      budget.spend(stored.size());
      return stored;
    }
    Collection<?> given =
        type.isDictionary() && value instanceof Map<?, ?> map
            ? map.entrySet()
            : members(type, value, type.isDictionary() ? "a map" : "a list");
    ArrayBuilder array = new ArrayBuilder(type);
    for (Object member : given) {
      array.add(copy(element, member, depth));
    }
    return array.build();
  }

  private static Collection<?> members(ValueType type, @Nullable Object value, String wanted) {
    if (value instanceof Collection<?> members) {
      return members;
    }
    if (value == null || !value.getClass().isArray()) {
      throw Scalars.mismatch(type, value, wanted);
    }
    return new AbstractList<Object>() {
      @Override
      public Object get(int index) {
        return Array.get(value, index);
      }

      @Override
      public int size() {
        return Array.getLength(value);
      }
    };
  }
}
