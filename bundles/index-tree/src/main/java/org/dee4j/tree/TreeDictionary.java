package org.dee4j.tree;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.dee4j.collections.internal.IntList;
import org.dee4j.collections.internal.TermTable;
import org.dee4j.spi.TermDictionary;
import org.jspecify.annotations.Nullable;

/**
 * Terms in order. Prefixes are found in the order of the terms' own text, where those with one
 * prefix are neighbours whatever the collation. A second order, by collation key, is kept only once
 * some term is not its own key.
 */
final class TreeDictionary implements TermDictionary {
  private final TermTable terms = new TermTable();
  private final UnaryOperator<String> collationKey;
  private final Map<Integer, String> distinctKeys = new HashMap<>();
  private final SortedTerms byText = new SortedTerms(terms, terms::term);
  private @Nullable SortedTerms byKey;
  private IntList unsettled = new IntList();

  TreeDictionary(UnaryOperator<String> collationKey) {
    this.collationKey = collationKey;
  }

  @Override
  public int add(CharSequence term) {
    int id = terms.find(term);
    return id != TermTable.ABSENT ? id : addNew(term.toString());
  }

  private int addNew(String term) {
    // The analyzer may throw, so it is asked before anything changes.
    String key = requireNonNull(collationKey.apply(term), "the collation key is null");
    int id = terms.add(term);
    unsettled.add(id);
    if (!key.equals(term)) {
      distinctKeys.put(id, key);
    }
    return id;
  }

  @Override
  public void remove(int id) {
    byText.remove(id);
    if (byKey != null) {
      byKey.remove(id);
    }
    distinctKeys.remove(id);
    terms.remove(id);
  }

  @Override
  public void settle() {
    if (unsettled.isEmpty()) {
      return;
    }
    if (byKey == null && !distinctKeys.isEmpty()) {
      byKey = new SortedTerms(terms, this::key);
    }
    byText.settle(unsettled);
    if (byKey != null) {
      byKey.settle(unsettled);
    }
    unsettled = new IntList();
  }

  @Override
  public String term(int id) {
    return terms.term(id);
  }

  @Override
  public void findExact(String term, IntConsumer ids) {
    String key = collationKey.apply(term);
    if (byKey != null) {
      byKey.findRun(key, key::equals, ids);
      return;
    }
    int id = terms.find(key);
    if (id != TermTable.ABSENT) {
      ids.accept(id);
    }
  }

  @Override
  public boolean supportsPrefixes() {
    return true;
  }

  @Override
  public void findPrefix(String prefix, IntConsumer ids) {
    if (byKey == null) {
      byText.findRun(prefix, term -> term.startsWith(prefix), ids);
      return;
    }
    IntStream.Builder found = IntStream.builder();
    byText.findRun(prefix, term -> term.startsWith(prefix), found);
    Arrays.stream(byKey.sorted(found.build())).forEach(ids);
  }

  @Override
  public void visitFrom(String from, IntPredicate visitor) {
    String start = from.isEmpty() ? from : collationKey.apply(from);
    (byKey == null ? byText : byKey).visitFrom(start, visitor);
  }

  private String key(int id) {
    return distinctKeys.getOrDefault(id, term(id));
  }
}
