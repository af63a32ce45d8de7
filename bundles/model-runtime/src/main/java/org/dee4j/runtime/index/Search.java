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
 * Answers an analyzed query. The rarest word supplies the candidates, and each is checked for the
 * other words among its own terms, so a common word costs its terms but not its rows.
 */
final class Search {
  /** Finding one row's position costs about as much as passing this many rows in order. */
  private static final int ROWS_PER_POSITION = 32;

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
    Word rarest = rarestFirst.get(0);
    if ((long) limit * model.rowCount() < rarest.postings() * rarest.postings()) {
      // Hits are so dense that the first few are probably near the top.
      int[] top = scan(limit, rarest.postings(), row -> holdsWords(row, 0));
      if (top.length == limit) {
        return top;
      }
    }
    int[] hits =
        Arrays.stream(postings.union(rarest.terms())).filter(row -> holdsWords(row, 1)).toArray();
    if (hits.length > model.rowCount() / ROWS_PER_POSITION) {
      BitSet isHit = new BitSet();
      Arrays.stream(hits).forEach(isHit::set);
      return scan(Math.min(limit, hits.length), model.rowCount(), isHit::get);
    }
    return Arrays.stream(hits)
        .mapToLong(row -> (long) model.positionOfId(row) << Integer.SIZE | row)
        .sorted()
        .limit(limit)
        .mapToInt(positionAndRow -> (int) positionAndRow)
        .toArray();
  }

  /** Up to {@code limit} hits among about the first {@code rows} rows. */
  private int[] scan(int limit, long rows, IntPredicate isHit) {
    IntList hits = new IntList();
    int size = model.rowCount();
    for (int from = 0; from < Math.min(rows, size) && hits.size() < limit; from += PAGE) {
      for (int row : model.ids(from, Math.min(PAGE, size - from))) {
        if (hits.size() < limit && isHit.test(row)) {
          hits.add(row);
        }
      }
    }
    return hits.toArray();
  }

  private boolean holdsWords(int row, int from) {
    for (int i = from; i < rarestFirst.size(); i++) {
      if (!postings.holdsAny(row, rarestFirst.get(i).termSet()::get)) {
        return false;
      }
    }
    return true;
  }
}
