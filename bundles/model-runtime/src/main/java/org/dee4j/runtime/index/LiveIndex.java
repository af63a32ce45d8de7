package org.dee4j.runtime.index;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.Query;
import org.dee4j.collections.internal.IntList;
import org.dee4j.index.Hits;
import org.dee4j.index.Index;
import org.dee4j.index.IndexStatus;
import org.dee4j.index.RowReader;
import org.dee4j.index.TermVisitor;
import org.dee4j.model.Model;
import org.dee4j.model.PluginException;
import org.dee4j.model.Row;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.ModelLock;
import org.dee4j.runtime.internal.RowSnapshot;
import org.dee4j.runtime.internal.Searchable;
import org.dee4j.runtime.plugins.Plugins;
import org.dee4j.spi.TermDictionary;

/** An index: answers queries from whichever {@link TermIndex} serves. */
public final class LiveIndex implements Index, Searchable {
  private final IndexPlan plan;
  private final LiveModel indexed;
  private final ModelLock lock;
  private final IndexBinding binding;
  private final IndexUpdater updater;
  private final List<Watcher> watchers = new CopyOnWriteArrayList<>();

  LiveIndex(IndexPlan plan) {
    this.plan = plan;
    this.indexed = LiveModel.of(plan.model());
    this.lock = indexed.table().lock();
    this.binding =
        new IndexBinding(plan.plugins(), indexed, plan.reader(), plan.choice(), this::tellWatchers);
    this.updater = new IndexUpdater(this, binding);
  }

  /** Follows the model and builds the index, or throws and leaves nothing behind. */
  void open() {
    indexed.writing(() -> indexed.announcer().followAheadOfViews(updater));
    try {
      binding.buildFirst();
    } catch (Throwable e) {
      close();
      throw e;
    }
    binding.start();
  }

  /** The means to open an index like this one on another model. It does not hold this one. */
  public Function<Model, Index> recipe() {
    Plugins plugins = plan.plugins();
    RowReader reader = plan.reader();
    Choice choice = binding.choice();
    return model -> {
      LiveIndex index = new LiveIndex(new IndexPlan(plugins, model, reader, choice));
      // Built in the background, so that a missing plug-in suspends it as it would any index.
      index.indexed.writing(() -> index.indexed.announcer().followAheadOfViews(index.updater));
      index.binding.start();
      return index;
    };
  }

  private void tellWatchers() {
    watchers.forEach(Watcher::indexReplaced);
    watchers.forEach(Watcher::searchAgain);
  }

  void shutDown() {
    if (!isClosed()) {
      indexed.announcer().unfollow(updater);
      binding.close();
      watchers.forEach(Watcher::indexClosed);
      watchers.clear();
    }
  }

  @Override
  public Model model() {
    return plan.model();
  }

  @Override
  public RowReader reader() {
    return plan.reader();
  }

  @Override
  public Analyzer analyzer() {
    return query(TermIndex::analyzer);
  }

  @Override
  public boolean supportsPrefixes() {
    return query(index -> index.dictionary().supportsPrefixes());
  }

  @Override
  public Hits search(String query, int limit) {
    requireNonNull(query, "query");
    if (limit < 0) {
      throw new IllegalArgumentException("limit " + limit + " is negative");
    }
    return query(index -> hits(Search.find(indexed, index, analyze(query), limit)));
  }

  @Override
  public Hits lookup(String term) {
    requireNonNull(term, "term");
    return query(index -> hits(index.postings().union(index.exactTerms(term))));
  }

  @Override
  public Optional<Row> lookupOne(String term) {
    requireNonNull(term, "term");
    return query(
        index -> {
          IntList terms = index.exactTerms(term);
          Postings postings = index.postings();
          if (terms.size() == 1 && postings.rowCount(terms.get(0)) == 1) {
            return Optional.of(indexed.table().handle(postings.anyRow(terms.get(0))));
          }
          int[] rows = postings.union(terms);
          if (rows.length > 1) {
            throw new IllegalStateException(
                rows.length + " rows hold \"" + term + "\"; use lookup");
          }
          return rows.length == 0 ? Optional.empty() : Optional.of(indexed.table().handle(rows[0]));
        });
  }

  @Override
  public Hits lookupPrefix(String prefix) {
    requireNonNull(prefix, "prefix");
    return query(
        index -> {
          if (!index.dictionary().supportsPrefixes()) {
            throw new UnsupportedOperationException(
                "a " + index.setup().kind().name() + " index has no prefix lookup; use kind tree");
          }
          return hits(index.postings().union(index.prefixTerms(prefix)));
        });
  }

  @Override
  public int count(String term) {
    return query(
        index -> {
          IntList terms = index.exactTerms(term);
          Postings postings = index.postings();
          return terms.size() == 1 ? postings.rowCount(terms.get(0)) : postings.union(terms).length;
        });
  }

  @Override
  public void forEachTerm(String from, TermVisitor visitor) {
    query(
        index -> {
          TermDictionary terms = index.dictionary();
          terms.visitFrom(
              from, id -> visitor.visit(terms.term(id), hits(index.postings().copyOfRows(id))));
          return index;
        });
  }

  @Override
  public IndexStatus status() {
    return lock.read(
        () -> {
          binding.checkOpen();
          TermIndex index = binding.serving();
          return new IndexFigures(
              binding.choice().analyzer(),
              binding.choice().kind(),
              binding.state(),
              index == null ? 0 : index.postings().termCount(),
              index == null ? 0 : index.postings().rowCount(),
              index == null ? 0 : index.failedRows().cardinality(),
              binding.problem());
        });
  }

  @Override
  public void swapAnalyzer(String name) {
    binding.swap(choice -> choice.withAnalyzer(name));
  }

  @Override
  public void swapAnalyzer(Analyzer analyzer) {
    binding.swap(choice -> choice.withAnalyzer(analyzer));
  }

  @Override
  public void swapKind(String name) {
    binding.swap(choice -> choice.withKind(name));
  }

  @Override
  public boolean isClosed() {
    return binding.isClosed();
  }

  @Override
  public void close() {
    HeldLocks.whenWritable(() -> lock.writing(this::shutDown));
  }

  @Override
  public LiveModel indexed() {
    return indexed;
  }

  @Override
  public void watch(Watcher watcher) {
    binding.checkOpen();
    watchers.add(watcher);
  }

  @Override
  public void unwatch(Watcher watcher) {
    watchers.remove(watcher);
  }

  @Override
  public <T> T whenServing(Supplier<T> block) {
    while (true) {
      lock.lockWrite();
      try {
        if (isServing()) {
          return block.get();
        }
      } finally {
        lock.unlockWrite();
      }
      binding.awaitServing();
    }
  }

  @Override
  public boolean isServing() {
    return binding.serving() != null;
  }

  @Override
  public Query analyze(String query) {
    TermIndex index = requireNonNull(binding.serving());
    try {
      return requireNonNull(index.analyzer().query(query), "it gave no query");
    } catch (Throwable e) {
      throw new PluginException(
          "analyzer \"%s\" failed on the query: %s"
              .formatted(index.setup().analyzer().name(), Callbacks.describe(e)),
          e);
    }
  }

  @Override
  public int[] find(Query query) {
    return Search.find(indexed, requireNonNull(binding.serving()), query, Integer.MAX_VALUE);
  }

  @Override
  public boolean matches(int id, Query query) {
    return Search.matches(requireNonNull(binding.serving()), id, query);
  }

  /** Runs a query under the read lock, waiting outside it if nothing serves. */
  private <T> T query(Function<TermIndex, T> query) {
    while (true) {
      lock.lockRead();
      try {
        TermIndex index = binding.serving();
        if (index != null) {
          return query.apply(index);
        }
      } finally {
        lock.unlockRead();
      }
      binding.awaitServing();
    }
  }

  private Hits hits(int[] rows) {
    return new SnapshotHits(model(), new RowSnapshot(indexed.table(), rows));
  }
}
