package org.dee4j.language.analyzers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/**
 * Passes single words through Lucene's token filters, from any thread. The filters have state, so
 * each call borrows a chain of them. A thread-local would keep this bundle loaded after it leaves.
 */
final class FilterPool implements UnaryOperator<String> {
  private final UnaryOperator<TokenStream> filters;
  private final Queue<Chain> idle = new ConcurrentLinkedQueue<>();

  FilterPool(UnaryOperator<TokenStream> filters) {
    this.filters = filters;
  }

  @Override
  public String apply(String word) {
    Chain chain = idle.poll();
    if (chain == null) {
      OneWord source = new OneWord();
      chain = new Chain(source, filters.apply(source));
    }
    String result = chain.run(word);
    idle.add(chain);
    return result;
  }

  private record Chain(OneWord source, TokenStream last) {
    /** All filters of a chain edit the source's term in place. */
    String run(String word) {
      source.term.setEmpty().append(word);
      try {
        return last.incrementToken() ? source.term.toString() : word;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Always has a token: whatever was last put in its term. */
  private static final class OneWord extends TokenStream {
    final CharTermAttribute term = addAttribute(CharTermAttribute.class);

    @Override
    public boolean incrementToken() {
      return true;
    }
  }
}
