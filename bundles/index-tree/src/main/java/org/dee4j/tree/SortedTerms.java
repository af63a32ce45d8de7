package org.dee4j.tree;

import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dee4j.collections.internal.Bisection;
import org.dee4j.collections.internal.IdSequence;
import org.dee4j.collections.internal.IntList;
import org.dee4j.collections.internal.TermTable;
import org.dee4j.value.ValueType;

/** Term ids in the code-point order of some text of theirs: the term itself, or its key. */
final class SortedTerms {
  private static final Comparator<String> CODE_POINTS = ValueType.of("s")::compare;

  /** Sorting all anew is quicker than inserting once the newcomers are this part of the whole. */
  private static final int RESORT_SHARE = 8;

  private static final int PAGE = 128;

  private final TermTable terms;
  private final IntFunction<String> textOf;
  private IdSequence order = new IdSequence();

  SortedTerms(TermTable terms, IntFunction<String> textOf) {
    this.terms = terms;
    this.textOf = textOf;
  }

  /** Takes in those of the table's terms that are new, all of which are among these. */
  void settle(IntList added) {
    if (terms.size() - order.size() > order.size() / RESORT_SHARE) {
      order = IdSequence.of(sorted(terms.ids()));
      return;
    }
    added.forEach(
        id -> {
          if (terms.contains(id) && !order.contains(id)) {
            order.insert(order.firstPassing(other -> compare(other, id) > 0), id);
          }
        });
  }

  void remove(int id) {
    if (order.contains(id)) {
      order.remove(id);
    }
  }

  /** Visits the ids from the first whose text is not below this one, while the visitor agrees. */
  void visitFrom(String start, IntPredicate visitor) {
    int size = order.size();
    for (int from = firstFrom(start); from < size; from += PAGE) {
      for (int id : order.ids(from, Math.min(PAGE, size - from))) {
        if (!visitor.test(id)) {
          return;
        }
      }
    }
  }

  /** Passes on the run of ids from this text on whose texts pass a test. */
  void findRun(String start, Predicate<String> belongs, IntConsumer ids) {
    int first = firstFrom(start);
    // Runs are mostly short, so their end is sought near their start first.
    int reach = 1;
    IntPredicate isPast = i -> first + i >= order.size() || !belongs.test(textAt(first + i));
    while (!isPast.test(reach)) {
      reach *= 4;
    }
    for (int id : order.ids(first, Bisection.first(reach, isPast))) {
      ids.accept(id);
    }
  }

  int[] sorted(IntStream ids) {
    return ids.boxed().sorted(this::compare).mapToInt(Integer::intValue).toArray();
  }

  private int firstFrom(String start) {
    return order.firstPassing(id -> CODE_POINTS.compare(textOf.apply(id), start) >= 0);
  }

  private String textAt(int position) {
    return textOf.apply(order.idAt(position));
  }

  private int compare(int left, int right) {
    int byText = CODE_POINTS.compare(textOf.apply(left), textOf.apply(right));
    return byText != 0 ? byText : CODE_POINTS.compare(terms.term(left), terms.term(right));
  }
}
