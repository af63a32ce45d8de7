package org.dee4j.runtime.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dee4j.index.RowReader;
import org.dee4j.runtime.internal.Follower;
import org.dee4j.runtime.internal.LiveModel;

/**
 * Builds a {@link TermIndex} while the model stays in use. It reads a batch of rows under the read
 * lock and analyzes them outside it, then goes over the rows that were written meanwhile. Only the
 * last few are done with writers shut out.
 */
final class IndexBuild implements Follower {
  private static final int BATCH = 512;

  /** Writers may outrun the build, so catching up cannot go on for ever. */
  private static final int MAX_ROUNDS = 8;

  private final LiveModel model;
  private final RowReader reader;
  private final TermIndex index;
  private final BitSet excused;
  private final Runnable checkWanted;
  private final List<String> texts = new ArrayList<>();

  /** Written under the write lock, and taken by the one building thread under the read lock. */
  private BitSet written = new BitSet();

  /**
   * A row that cannot be indexed ends the build, unless it is excused, as is any that is written
   * meanwhile. {@code checkWanted} throws once the build has lost its point.
   */
  IndexBuild(LiveModel model, RowReader reader, Setup setup, BitSet excused, Runnable checkWanted) {
    this.model = model;
    this.reader = reader;
    this.index = new TermIndex(setup);
    this.excused = excused;
    this.checkWanted = checkWanted;
  }

  /** Builds the index, and passes it on under the write lock when it is up to date. */
  void run(Consumer<TermIndex> install) {
    int idLimit =
        model.write(
            () -> {
              model.announcer().follow(this);
              return model.table().idLimit();
            });
    try {
      index.postings().expectRowsBelow(idLimit);
      indexInBatches(IntStream.range(0, idLimit).toArray());
      index.postings().compact();
      for (int round = 0; round < MAX_ROUNDS; round++) {
        index.dictionary().settle();
        int[] rows = model.read(this::takeWritten);
        indexInBatches(rows);
        if (rows.length <= BATCH) {
          break;
        }
      }
      model.writing(
          () -> {
            indexInBatches(takeWritten());
            index.dictionary().settle();
            checkWanted.run();
            install.accept(index);
          });
    } finally {
      model.announcer().unfollow(this);
    }
  }

  private int[] takeWritten() {
    BitSet taken = written;
    written = new BitSet();
    excused.or(taken);
    return taken.stream().toArray();
  }

  private void indexInBatches(int[] rows) {
    for (int from = 0; from < rows.length; from += BATCH) {
      checkWanted.run();
      int[] batch = Arrays.copyOfRange(rows, from, Math.min(rows.length, from + BATCH));
      BitSet unreadable = new BitSet();
      int[] ends = model.read(() -> readTexts(batch, unreadable));
      for (int i = 0; i < batch.length; i++) {
        if (unreadable.get(i)) {
          index.leaveOut(batch[i]);
        } else {
          put(batch[i], texts.subList(i == 0 ? 0 : ends[i - 1], ends[i]));
        }
      }
    }
  }

  /** Fills {@link #texts}, and returns where each row's texts end. */
  private int[] readTexts(int[] batch, BitSet unreadable) {
    texts.clear();
    Consumer<String> keep = texts::add;
    int[] ends = new int[batch.length];
    for (int i = 0; i < batch.length; i++) {
      try {
        if (model.holds(batch[i])) {
          reader.read(model.table().handle(batch[i]), keep);
        }
      } catch (Throwable e) {
        if (!excused.get(batch[i])) {
          throw e;
        }
        unreadable.set(i);
      }
      ends[i] = texts.size();
    }
    return ends;
  }

  private void put(int row, List<String> rowTexts) {
    try {
      index.put(row, rowTexts);
    } catch (Throwable e) {
      if (!excused.get(row)) {
        throw e;
      }
      index.leaveOut(row);
    }
  }

  @Override
  public void added(int id) {
    written.set(id);
  }

  @Override
  public void changed(int id) {
    written.set(id);
  }

  @Override
  public void removed(int id) {
    written.set(id);
  }
}
