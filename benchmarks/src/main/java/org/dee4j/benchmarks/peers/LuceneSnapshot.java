package org.dee4j.benchmarks.peers;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.dee4j.benchmarks.script.Tally;
import org.dee4j.benchmarks.script.TypingScript;
import org.jspecify.annotations.Nullable;

/**
 * Queries on one state of a Lucene index, from one thread, with no scores, counts or cache. Only
 * {@link #terms} is used on an index with deletions.
 */
final class LuceneSnapshot implements AutoCloseable {
  static final String TERMS = "terms";
  static final String CATEGORY = "category";

  private final DirectoryReader reader;
  private final IndexSearcher searcher;
  private final List<Segment> segments = new ArrayList<>();

  /** Finds keys, and keeps its enumerators from one to the next. */
  private static final class Segment {
    private final LeafReader leaf;
    private final TermsEnum keys;
    private @Nullable PostingsEnum rows;

    Segment(LeafReader leaf) throws IOException {
      this.leaf = leaf;
      this.keys = leaf.terms(TERMS).iterator();
    }

    /** The category of the row with the key that was just found. */
    long category() throws IOException {
      rows = keys.postings(rows, PostingsEnum.NONE);
      return read(DocValues.getNumeric(leaf, CATEGORY), rows.nextDoc());
    }
  }

  LuceneSnapshot(DirectoryReader reader) {
    this.reader = reader;
    searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
  }

  /** Gives this state up for the writer's present one. */
  LuceneSnapshot refresh() throws IOException {
    DirectoryReader newer = DirectoryReader.openIfChanged(reader);
    if (newer == null) {
      return this;
    }
    close();
    return new LuceneSnapshot(newer);
  }

  /** Deleted rows keep their terms until a merge, and those do not count. */
  int terms() throws IOException {
    Bits live = MultiBits.getLiveDocs(reader);
    TermsEnum terms = MultiTerms.getTerms(reader, TERMS).iterator();
    PostingsEnum rows = null;
    int count = 0;
    while (terms.next() != null) {
      rows = terms.postings(rows, PostingsEnum.NONE);
      int row = rows.nextDoc();
      while (row != NO_MORE_DOCS && live != null && !live.get(row)) {
        row = rows.nextDoc();
      }
      count += row == NO_MORE_DOCS ? 0 : 1;
    }
    return count;
  }

  /** For all hits, one bit set beats the default, which merges the longest postings lazily. */
  void lookupPrefix(String prefix, Tally hits) throws IOException {
    Query query = new PrefixQuery(new Term(TERMS, prefix), PrefixQuery.CONSTANT_SCORE_REWRITE);
    Weight weight = weight(query);
    for (LeafReaderContext leaf : reader.leaves()) {
      DocIdSetIterator rows = matches(weight, leaf);
      NumericDocValues categories = DocValues.getNumeric(leaf.reader(), CATEGORY);
      for (int row = rows.nextDoc(); row != NO_MORE_DOCS; row = rows.nextDoc()) {
        hits.add(read(categories, row));
      }
    }
  }

  long firstPage(String typed) throws IOException {
    BooleanQuery.Builder words = new BooleanQuery.Builder();
    for (String word : typed.split(" ", -1)) {
      words.add(new PrefixQuery(new Term(TERMS, word)), BooleanClause.Occur.FILTER);
    }
    Weight weight = weight(words.build());
    long sum = 0;
    int hits = 0;
    for (LeafReaderContext leaf : reader.leaves()) {
      DocIdSetIterator rows = matches(weight, leaf);
      NumericDocValues categories = DocValues.getNumeric(leaf.reader(), CATEGORY);
      for (int row = rows.nextDoc(); row != NO_MORE_DOCS; row = rows.nextDoc()) {
        hits++;
        sum += hits * read(categories, row);
        if (hits == TypingScript.PAGE) {
          return sum;
        }
      }
    }
    return sum;
  }

  long categoryOf(String uri) throws IOException {
    if (segments.isEmpty()) {
      for (LeafReaderContext leaf : reader.leaves()) {
        segments.add(new Segment(leaf.reader()));
      }
    }
    BytesRef key = new BytesRef(uri);
    for (Segment segment : segments) {
      if (segment.keys.seekExact(key)) {
        return segment.category();
      }
    }
    throw new IllegalStateException("Lucene has no row for " + uri);
  }

  private Weight weight(Query query) throws IOException {
    return searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
  }

  private static DocIdSetIterator matches(Weight weight, LeafReaderContext leaf)
      throws IOException {
    Scorer scorer = weight.scorer(leaf);
    return scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
  }

  private static long read(NumericDocValues categories, int row) throws IOException {
    return categories.advanceExact(row) ? categories.longValue() : 0;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
