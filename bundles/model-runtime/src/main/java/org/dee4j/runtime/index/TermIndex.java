package org.dee4j.runtime.index;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.dee4j.analysis.Analyzer;
import org.dee4j.collections.internal.IntList;
import org.dee4j.spi.TermDictionary;

/** A model's terms under one analyzer and kind. A swap replaces it whole. */
final class TermIndex {
  private final Setup setup;
  private final Analyzer analyzer;
  private final TermDictionary dictionary;
  private final Postings postings = new Postings();
  private final BitSet failedRows = new BitSet();
  private final IntList rowTerms = new IntList();
  private final Consumer<CharSequence> addTerm;
  private final IntConsumer dropTerm;

  TermIndex(Setup setup) {
    this.setup = setup;
    this.analyzer = setup.analyzer().service();
    this.dictionary = setup.kind().service().newDictionary(analyzer::collationKey);
    this.addTerm = term -> rowTerms.add(dictionary.add(term));
    this.dropTerm = dictionary::remove;
  }

  Setup setup() {
    return setup;
  }

  Analyzer analyzer() {
    return analyzer;
  }

  TermDictionary dictionary() {
    return dictionary;
  }

  Postings postings() {
    return postings;
  }

  /** The rows that are left out because the reader or a plug-in threw. */
  BitSet failedRows() {
    return failedRows;
  }

  /**
   * Indexes a row by these texts in place of what it had. If that throws, {@link #leaveOut} must
   * come next.
   */
  void put(int row, List<String> texts) {
    for (int i = 0; i < texts.size(); i++) {
      analyzer.analyze(texts.get(i), addTerm);
    }
    rowTerms.sortDistinct();
    postings.replace(row, rowTerms, dropTerm);
    rowTerms.clear();
    if (!failedRows.isEmpty()) {
      failedRows.clear(row);
    }
  }

  void remove(int row) {
    put(row, List.of());
  }

  /** Takes out a row that could not be indexed, and the terms that the attempt had added. */
  void leaveOut(int row) {
    rowTerms.sortDistinct();
    int[] attempted = rowTerms.toArray();
    rowTerms.clear();
    Arrays.stream(attempted).filter(term -> postings.rowCount(term) == 0).forEach(dropTerm);
    remove(row);
    failedRows.set(row);
  }

  IntList exactTerms(String term) {
    IntList terms = new IntList();
    dictionary.findExact(term, terms::add);
    return terms;
  }

  IntList prefixTerms(String prefix) {
    IntList terms = new IntList();
    dictionary.findPrefix(prefix, terms::add);
    return terms;
  }
}
