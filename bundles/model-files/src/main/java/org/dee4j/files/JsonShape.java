package org.dee4j.files;

import java.util.Set;
import org.dee4j.files.JsonTree.Elements;
import org.dee4j.files.JsonTree.Members;
import org.dee4j.files.JsonTree.Numeral;
import org.dee4j.files.JsonTree.Text;
import org.dee4j.files.JsonTree.Truth;
import org.jspecify.annotations.Nullable;

/** Infers the type that holds many JSON values without altering any. */
final class JsonShape {
  /** Bare, as Python writes them, or in quotes, as saving does. */
  private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

  private boolean nulls;
  private boolean texts;
  private boolean notFiniteTexts;
  private boolean truths;
  private boolean objects;
  private boolean variants;
  private @Nullable NumberKind numbers;
  private @Nullable JsonShape elements;

  void add(JsonTree tree) {
    if (tree instanceof Text text) {
      boolean notFinite = NOT_FINITE.contains(text.text());
      notFiniteTexts |= notFinite;
      texts |= !notFinite;
    } else if (tree instanceof Numeral number) {
      NumberKind kind =
          NOT_FINITE.contains(number.text()) ? NumberKind.DOUBLE : NumberKind.of(number.text());
      numbers = numbers == null ? kind : numbers.and(kind);
    } else if (tree instanceof Truth) {
      truths = true;
    } else if (tree instanceof Members object) {
      objects = true;
      variants |= JsonVariants.isSpelledOut(object);
    } else if (tree instanceof Elements array) {
      elements = elements == null ? new JsonShape() : elements;
      array.elements().forEach(elements::add);
    } else {
      nulls = true;
    }
  }

  /** The type string. Values of several kinds become variants. */
  String type() {
    return nulls ? "m" + presentType() : presentType();
  }

  private String presentType() {
    boolean anyText = texts || (notFiniteTexts && numbers == null);
    int kinds = 0;
    for (boolean seen :
        new boolean[] {anyText, truths, objects, numbers != null, elements != null}) {
      kinds += seen ? 1 : 0;
    }
    if (kinds > 1 || variants) {
      return "v";
    }
    if (numbers != null) {
      return (notFiniteTexts ? numbers.and(NumberKind.DOUBLE) : numbers).type();
    }
    if (elements != null) {
      return "a" + elements.type();
    }
    return truths ? "b" : objects ? "a{sv}" : "s";
  }
}
