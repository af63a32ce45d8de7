package org.dee4j.benchmarks.peers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.util.CharTokenizer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.IOSupplier;
import org.dee4j.benchmarks.script.KeyIndex;
import org.dee4j.benchmarks.script.Tally;
import org.dee4j.benchmarks.script.TextIndex;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Workload;

/**
 * An index in memory, with no norms, frequencies, positions or stored fields. One document is used
 * again for every row, and it has only the fields that the workload needs.
 */
final class LuceneIndex implements TextIndex, KeyIndex, AutoCloseable {
  private static final String SERIAL = "serial";
  private static final double BUFFER_MEGABYTES = 256;

  private final Analyzer analyzer = new Words();
  private final Field category = new NumericDocValuesField(LuceneSnapshot.CATEGORY, 0);
  private final Field serialField = new StringField(SERIAL, "", Field.Store.NO);
  private final List<Field> document = new ArrayList<>();
  private final boolean changes;
  private final IndexWriter writer;
  private LuceneSnapshot snapshot;
  private List<Item> items = List.of();
  private int added;

  /** The terms of dee4j's {@code text}, for the corpus. */
  private static final class Words extends Analyzer {
    @Override
    protected TokenStreamComponents createComponents(String field) {
      Tokenizer words = CharTokenizer.fromTokenCharPredicate(Character::isLetterOrDigit);
      return new TokenStreamComponents(words, new LowerCaseFilter(words));
    }
  }

  LuceneIndex(Workload workload) throws IOException {
    changes = workload == Workload.TEXT_LIVE;
    // This policy merges only neighbours, which keeps the rows in order.
    LogDocMergePolicy merges = new LogDocMergePolicy();
    merges.setNoCFSRatio(0);
    IndexWriterConfig config =
        new IndexWriterConfig(analyzer)
            .setRAMBufferSizeMB(BUFFER_MEGABYTES)
            .setUseCompoundFile(false)
            .setMergePolicy(merges)
            .setCommitOnClose(false);
    writer = new IndexWriter(new ByteBuffersDirectory(), config);
    snapshot = new LuceneSnapshot(DirectoryReader.open(writer));
    switch (workload) {
      case TEXT_LIVE -> document.add(serialField);
      case PREFIX_LOOKUP, KEY_LOOKUP, FIRST_HITS -> document.add(category);
      default -> {}
    }
  }

  @Override
  public void load(List<Item> rows) {
    items = rows;
  }

  @Override
  public void indexTitles() {
    FieldType type = new FieldType(TextField.TYPE_NOT_STORED);
    type.setIndexOptions(IndexOptions.DOCS);
    type.setOmitNorms(true);
    type.freeze();
    index(new Field(LuceneSnapshot.TERMS, "", type), Item::title);
  }

  @Override
  public void indexUris() {
    index(new StringField(LuceneSnapshot.TERMS, "", Field.Store.NO), Item::uri);
  }

  private void index(Field field, Function<Item, String> text) {
    document.add(0, field);
    snapshot =
        unchecked(
            () -> {
              for (Item item : items) {
                add(item, text.apply(item));
              }
              return snapshot.refresh();
            });
  }

  private void add(Item item, String text) throws IOException {
    document.get(0).setStringValue(text);
    category.setLongValue(item.category());
    if (changes) {
      serialField.setStringValue(Integer.toString(added++));
    }
    writer.addDocument(document);
  }

  @Override
  public void replace(int position, int serial, Item arrival) {
    snapshot =
        unchecked(
            () -> {
              writer.deleteDocuments(new Term(SERIAL, Integer.toString(serial)));
              add(arrival, arrival.title());
              return snapshot.refresh();
            });
  }

  @Override
  public int terms() {
    return unchecked(snapshot::terms);
  }

  @Override
  public void lookupPrefix(String prefix, Tally hits) {
    try {
      snapshot.lookupPrefix(prefix, hits);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public long categoryOf(String uri) {
    return unchecked(() -> snapshot.categoryOf(uri));
  }

  /** See {@link TypingScript}. */
  long firstPage(String query) {
    return unchecked(() -> snapshot.firstPage(query));
  }

  @Override
  public void close() throws IOException {
    snapshot.close();
    writer.close();
    analyzer.close();
  }

  private static <T> T unchecked(IOSupplier<T> work) {
    try {
      return work.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
