package org.dee4j.index;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** An index at one moment. Immutable. The counts are 0 while nothing serves. */
@ProviderType
public interface IndexStatus {
  /** The analyzer's name, or {@code custom} for one that was passed as an object. */
  String analyzer();

  /** The kind's name. */
  String kind();

  State state();

  /** The number of distinct terms that rows hold. */
  int terms();

  /** The number of rows that hold at least one term. */
  int rows();

  /** The number of rows that are left out because the reader or analyzer threw. */
  int failedRows();

  /** Which plug-in is missing, or why the best-ranked one does not serve. */
  Optional<String> problem();

  /** Whether an index serves. */
  enum State {
    /** It serves. */
    READY,
    /** A replacement is being built. The old index serves meanwhile, unless its plug-in left. */
    REBUILDING,
    /** It has no working analyzer or kind, and resumes by itself when it has. */
    SUSPENDED
  }
}
