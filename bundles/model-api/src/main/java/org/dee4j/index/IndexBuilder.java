package org.dee4j.index;

import org.dee4j.analysis.Analyzer;
import org.dee4j.model.PluginException;
import org.osgi.annotation.versioning.ProviderType;

/** Describes an index. Immutable: each method returns a new description. */
@ProviderType
public interface IndexBuilder {
  /** Uses the best-ranked analyzer of this name, now and later. The default is {@code folded}. */
  IndexBuilder analyzer(String name);

  /** Uses this very analyzer. */
  IndexBuilder analyzer(Analyzer analyzer);

  /**
   * Uses the best-ranked index kind of this name: {@code tree}, the default, or {@code hash}, which
   * has no prefixes, so that a search finds only whole words.
   */
  IndexBuilder kind(String name);

  /**
   * Indexes the model's rows, while it stays writable, and returns when all are in. The index
   * follows it until either is closed.
   *
   * @throws PluginException if the analyzer or kind is missing, or fails
   */
  Index open();
}
