package org.dee4j.hash;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.dee4j.collections.internal.TermTable;
import org.dee4j.spi.TermDictionary;
import org.dee4j.value.ValueType;

/** Terms in a hash table. Listing them sorts them each time. */
final class HashDictionary implements TermDictionary {
  private static final Comparator<String> CODE_POINTS = ValueType.of("s")::compare;

  private final TermTable terms = new TermTable();
  private final UnaryOperator<String> collationKey;

  HashDictionary(UnaryOperator<String> collationKey) {
    this.collationKey = collationKey;
  }

  @Override
  public int add(CharSequence term) {
    return terms.add(term);
  }

  @Override
  public void remove(int id) {
    terms.remove(id);
  }

  @Override
  public String term(int id) {
    return terms.term(id);
  }

  @Override
  public void findExact(String term, IntConsumer ids) {
    int id = terms.find(term);
    if (id != TermTable.ABSENT) {
      ids.accept(id);
    }
  }

  @Override
  public boolean supportsPrefixes() {
    return false;
  }

  @Override
  public void visitFrom(String from, IntPredicate visitor) {
    record Keyed(int id, String term, String key) {}
    String start = from.isEmpty() ? from : collationKey.apply(from);
    List<Keyed> sorted =
        terms
            .ids()
            .mapToObj(id -> new Keyed(id, term(id), collationKey.apply(term(id))))
            .filter(term -> CODE_POINTS.compare(term.key(), start) >= 0)
            .sorted(
                Comparator.comparing(Keyed::key, CODE_POINTS)
                    .thenComparing(Keyed::term, CODE_POINTS))
            .toList();
    for (Keyed term : sorted) {
      if (!visitor.test(term.id())) {
        return;
      }
    }
  }
}
