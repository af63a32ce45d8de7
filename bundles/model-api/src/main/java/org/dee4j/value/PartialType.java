package org.dee4j.value;

import java.util.ArrayList;
import java.util.List;

/**
 * What a piece of text reveals of its type: {@code 5} is some number, {@code []} an array of
 * anything.
 *
 * @param code a type code, or one of the placeholders below
 * @param children as in {@link ValueType#children}
 * @param offset for a conflict, where the element begins that caused it
 */
record PartialType(char code, List<PartialType> children, int offset) {
  static final PartialType ANY = of('*');
  static final PartialType ANY_NUMBER = of('#');
  static final PartialType ANY_TEXT = of('$');

  /** No error until it is resolved, since an annotation further out may overrule it. */
  private static final char CONFLICT = '!';

  static PartialType of(char code, PartialType... children) {
    return new PartialType(code, List.of(children), 0);
  }

  static PartialType of(ValueType type) {
    return new PartialType(
        type.kind().code, type.children().stream().map(PartialType::of).toList(), 0);
  }

  /** What fits both this and the element at that offset, in time for the smaller of the two. */
  PartialType unify(PartialType other, int at) {
    if (code == CONFLICT || other.admits(this)) {
      return this;
    }
    if (other.code == CONFLICT || admits(other)) {
      return other;
    }
    if (code == other.code && children.size() == other.children.size()) {
      List<PartialType> unified = new ArrayList<>(children.size());
      for (int i = 0; i < children.size(); i++) {
        unified.add(children.get(i).unify(other.children.get(i), at));
      }
      return new PartialType(code, unified, 0);
    }
    // A value beside a maybe is one whose "just" was left out.
    if (code == 'm' || other.code == 'm') {
      return of('m', withoutJust().unify(other.withoutJust(), at));
    }
    return new PartialType(CONFLICT, List.of(), at);
  }

  /** Writes the type string, with GLib's defaults for numbers and text. */
  void resolve(StringBuilder signature, TextCursor blame) {
    if (code == CONFLICT) {
      blame.moveTo(offset);
      throw new IllegalArgumentException("the element has no type in common with those before it");
    }
    if (code == ANY.code) {
      throw new IllegalArgumentException(
          "the type is not evident; name it, as in @as [] or @mi nothing");
    }
    signature.append(code == ANY_NUMBER.code ? 'i' : code == ANY_TEXT.code ? 's' : code);
    for (PartialType child : children) {
      child.resolve(signature, blame);
    }
    signature.append(code == '(' ? ")" : code == '{' ? "}" : "");
  }

  /** Whether this adds nothing to what the other says. */
  private boolean admits(PartialType other) {
    return code == ANY.code
        || (code == ANY_NUMBER.code && "ynqiuxthd".indexOf(other.code) >= 0)
        || (code == ANY_TEXT.code && "sog".indexOf(other.code) >= 0)
        || (code == other.code && children.isEmpty() && other.children.isEmpty());
  }

  private PartialType withoutJust() {
    return code == 'm' ? children.get(0) : this;
  }
}
