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
  private long bytes;

  private ValueChecker() {}

  static Object check(ValueType type, @Nullable Object value) {
    return type.isBasic() ? Scalars.check(type, value) : new ValueChecker().copy(type, value, 0);
  }

  static IllegalArgumentException tooDeep() {
    return new IllegalArgumentException(
        "the value passes the limit of " + ValueType.MAX_DEPTH + " levels of nesting");
  }

  private Object copy(ValueType type, @Nullable Object value, int depth) {
    if (depth > ValueType.MAX_DEPTH) {
      throw tooDeep();
    }
    if (type.isBasic()) {
      Object scalar = Scalars.check(type, value);
      count(Scalars.size(type, scalar));
      return scalar;
    }
    long before = bytes;
    Object container =
        switch (type.kind()) {
          case VARIANT -> variant(value, depth + 1);
          case MAYBE -> maybe(type.children().get(0), value, depth + 1);
          case TUPLE -> tuple(type, value, depth + 1);
          case ENTRY -> entry(type, value, depth + 1);
          default ->
              type.isDictionary()
                  ? dictionary(type, value, depth + 1)
                  : array(type, value, depth + 1);
        };
    // Empty containers count too, or an array of them would have no bound.
    count(bytes == before ? 1 : 0);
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

  private Map<Object, Object> dictionary(ValueType type, @Nullable Object value, int depth) {
    Collection<?> given =
        value instanceof Map<?, ?> map ? map.entrySet() : members(type, value, "a map");
    if (depth > ValueType.MAX_DEPTH && !given.isEmpty()) {
      throw tooDeep();
    }
    List<Map.Entry<Object, Object>> entries = new ArrayList<>();
    for (Object entry : given) {
      entries.add(entry(type.children().get(0), entry, depth + 1));
    }
    return new EntryListMap(entries);
  }

  private List<?> array(ValueType type, @Nullable Object value, int depth) {
    ValueType element = type.children().get(0);
    if (element.kind() == Kind.BYTE && value instanceof byte[] given) {
      count(given.length);
      return new ByteList(given.clone());
    }
    if (element.kind() == Kind.BYTE && value instanceof ByteList stored) {
      count(stored.size());
      return stored;
    }
    List<Object> elements = new ArrayList<>();
    for (Object member : members(type, value, "a list")) {
      elements.add(copy(element, member, depth));
    }
    return element.kind() == Kind.BYTE ? ByteList.of(elements) : List.copyOf(elements);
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

  private void count(long more) {
    bytes += more;
    if (bytes > ValueType.MAX_BYTES) {
      throw Scalars.tooLarge();
    }
  }
}
