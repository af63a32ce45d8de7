package org.dee4j.replication.internal;

import java.util.Comparator;

/**
 * Names a state of a swarm's rows.
 *
 * @param history random for each swarm that a dee4j leader starts; row keys hold within it
 * @param epoch rises with each new leader
 * @param seqnum rises with each change
 * @param digest a hash of all commits so far: replicas with the same one have the same rows
 */
public record Revision(long history, long epoch, long seqnum, long digest) {
  /** The history of rows that no dee4j leader has ordered. */
  public static final long NO_HISTORY = 0;

  /**
   * Which of two states prevails when peers meet again. One that has never changed does not, and
   * rows from libdee count as of the first epoch.
   */
  public static final Comparator<Revision> PRECEDENCE =
      Comparator.comparing((Revision revision) -> revision.seqnum != 0)
          .thenComparingLong(revision -> Math.max(revision.epoch, 1))
          .thenComparing(Revision::seqnum, Long::compareUnsigned);

  /** The revision of rows from a libdee leader. */
  public static Revision foreign(long seqnum) {
    return new Revision(NO_HISTORY, 0, seqnum, 0);
  }

  public boolean hasSameRowsAs(Revision other) {
    return history != NO_HISTORY && history == other.history && digest == other.digest;
  }

  Revision after(long writer, long number, long newEpoch, long newSeqnum) {
    return new Revision(
        history, newEpoch, newSeqnum, mix(mix(mix(digest, writer), number), newSeqnum));
  }

  /** SplitMix64's finalizer, over a hash and one more value. */
  static long mix(long hash, long value) {
    long z = (hash ^ value) + 0x9e37_79b9_7f4a_7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58_476d_1ce4_e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d0_49bb_1331_11ebL;
    return z ^ (z >>> 31);
  }
}
