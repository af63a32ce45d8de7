package org.dee4j.spi;

import org.dee4j.model.Schema;
import org.dee4j.model.StorageException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Rows that are kept on disk. Writes only change what is in memory; the runtime takes a checkpoint
 * between changesets, at each flush and several times a second. After a crash the store holds
 * exactly what some checkpoint did, and none older than the last that was written. Closing writes
 * nothing.
 */
@ConsumerType
public interface DurableStore extends RowStore {
  /**
   * The schema that the store was created or opened with. All of it must come back: the types, the
   * names if it {@linkplain Schema#hasNames has any}, and the {@linkplain Schema#fields fields}.
   */
  Schema schema();

  /** The seqnum that the store was opened with; 0 for a new one. */
  long seqnum();

  /**
   * Captures the rows as they are, with this schema and seqnum. It may overlap reads but no write,
   * so it should be quick, and leave input and output to the checkpoint.
   */
  Checkpoint checkpoint(Schema schema, long seqnum);

  /** A state on its way to the disk. */
  @ConsumerType
  @FunctionalInterface
  interface Checkpoint {
    /**
     * Returns when the state is on the disk. It overlaps reads, writes and the capture of later
     * checkpoints, but checkpoints are written one at a time, in order, and before the store is
     * closed.
     *
     * @throws StorageException if it cannot; the next checkpoint then includes this one
     */
    void write();
  }
}
