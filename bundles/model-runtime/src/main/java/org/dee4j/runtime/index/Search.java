package org.dee4j.runtime.index;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.dee4j.analysis.Query;
import org.dee4j.analysis.Query.Alternative;
import org.dee4j.collections.internal.IntList;
import org.dee4j.runtime.internal.LiveModel;

/**
 * Answers an analyzed query, by the cheapest of its ways at each step. If hits are dense, it tests
 * rows from the top. Otherwise the rarest word supplies candidates, which the others thin out.
 */
final class Search {
  // Costs, in reads of one posting. The last two are mostly cache misses.
  private static final int TEST_NEXT_ROW = 12;
  private static final int TEST_ANY_ROW = 100;
  private static final int FIND_POSITION = 250;

  private static final int PAGE = 256;

  private record Word(IntList terms, BitSet termSet, long postings) {}

  private final LiveModel model;
  private final Postings postings;
  private final List<Word> rarestFirst;

  private Search(LiveModel model, TermIndex index, Query query) {
    this.model = model;
    this.postings = index.postings();
    this.rarestFirst =
        query.groups().stream()
            .map(group -> word(index, usable(index, group)))
            .sorted(Comparator.comparingLong(Word::postings))
            .toList();
  }

  /** The first matching rows, in model order. */
  static int[] find(LiveModel model, TermIndex index, Query query, int limit) {
    return query.groups().isEmpty()
        ? model.ids(0, Math.min(limit, model.rowCount()))
        : new Search(model, index, query).first(limit);
  }

  /** Whether one row matches, at a cost that the number of terms with a prefix has no part in. */
  static boolean matches(TermIndex index, int row, Query query) {
    return query.groups().stream()
        .allMatch(group -> usable(index, group).stream().anyMatch(way -> matches(index, row, way)));
  }

  private static boolean matches(TermIndex index, int row, Alternative way) {
    if (way.isPrefix()) {
      return index
          .postings()
          .holdsAny(row, term -> index.dictionary().term(term).startsWith(way.text()));
    }
    return Arrays.stream(index.exactTerms(way.text()).toArray())
        .anyMatch(wanted -> index.postings().holdsAny(row, term -> term == wanted));
  }

  /** Without prefixes, the word as typed must be a whole term, and its completions do not count. */
  private static List<Alternative> usable(TermIndex index, List<Alternative> group) {
    if (group.isEmpty() || index.dictionary().supportsPrefixes()) {
      return group;
    }
    return Stream.concat(
            Stream.of(Alternative.exact(group.get(0).text())),
            group.stream().skip(1).filter(way -> !way.isPrefix()))
        .toList();
  }

  private static Word word(TermIndex index, List<Alternative> group) {
    IntList terms = new IntList();
    BitSet termSet = new BitSet();
    for (Alternative way : group) {
      (way.isPrefix() ? index.prefixTerms(way.text()) : index.exactTerms(way.text()))
          .forEach(terms::add);
    }
    terms.forEach(termSet::set);
    return new Word(terms, termSet, index.postings().total(terms));
  }

  private int[] first(int limit) {
    long rarest = rarestFirst.get(0).postings();
    double rowsPerHit = 1;
    long cost = 0;
    for (Word word : rarestFirst) {
      rowsPerHit *= Math.max(1, (double) model.rowCount() / word.postings());
      cost += Math.min(word.postings(), rarest * TEST_ANY_ROW);
    }
    if (limit * rowsPerHit * TEST_NEXT_ROW < cost) {
      // The guess may be wrong, so it gets no more than the other way would cost.
      int[] top = scan(limit, cost / TEST_NEXT_ROW, this::holdsAllWords);
      if (top.length == limit) {
        return top;
      }
    }
    int[] hits = postings.union(rarestFirst.get(0).terms());
    for (Word word : rarestFirst.subList(1, rarestFirst.size())) {
      hits =
          word.postings() < (long) hits.length * TEST_ANY_ROW
              ? postings.intersection(hits, word.terms())
              : Arrays.stream(hits).filter(row -> holds(row, word)).toArray();
    }
    return inModelOrder(hits, Math.min(limit, hits.length));
  }

  private int[] inModelOrder(int[] hits, int wanted) {
    if ((double) wanted / hits.length * model.rowCount() < (long) hits.length * FIND_POSITION) {
      long[] isHit = Bits.of(hits, model.table().idLimit());
      return scan(wanted, model.rowCount(), row -> Bits.has(isHit, row));
    }
    return Arrays.stream(hits)
        .mapToLong(row -> (long) model.positionOfId(row) << Integer.SIZE | row)
        .sorted()
        .limit(wanted)
        .mapToInt(positionAndRow -> (int) positionAndRow)
        .toArray();
  }

  /** Up to {@code limit} hits among about the first {@code rows} rows. */
  private int[] scan(int limit, long rows, IntPredicate isHit) {
    IntList hits = new IntList();
    int size = model.rowCount();
    for (int from = 0; from < Math.min(rows, size) && hits.size() < limit; from += PAGE) {
      for (int row : model.ids(from, Math.min(PAGE, size - from))) {
        if (isHit.test(row) && hits.size() < limit) {
          hits.add(row);
        }
      }
    }
    return hits.toArray();
  }

  private boolean holdsAllWords(int row) {
    for (int i = 0; i < rarestFirst.size(); i++) {
      if (!holds(row, rarestFirst.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(int row, Word word) {
    return postings.holdsAny(row, word.termSet()::get);
  }
}
