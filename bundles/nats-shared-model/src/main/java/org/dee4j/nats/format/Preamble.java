package org.dee4j.nats.format;

import java.util.Arrays;
import org.dee4j.gvariant.internal.Packer;
import org.dee4j.gvariant.internal.Unpacker;
import org.dee4j.sharing.SharingException;

/** What every message and snapshot begins with: a mark that no text has, and the format version. */
final class Preamble {
  private static final byte[] MARK = {(byte) 0x89, 'd', 'e', 'e'};
  private static final int VERSION = 1;
  private static final int MAX_BYTES = Integer.MAX_VALUE - 64;

  private Preamble() {}

  /** A packer for an entry, which has no preamble of its own. */
  static Packer packer(long expectedBytes) {
    return new Packer(
        expectedBytes,
        MAX_BYTES,
        full -> {
          throw new SharingException("a changeset or snapshot passes the limit of 2 GiB on NATS");
        });
  }

  static Packer write(long expectedBytes) {
    return packer(expectedBytes).raw(MARK, 0, MARK.length).number(VERSION);
  }

  /**
   * Returns a reader of the rest.
   *
   * @throws SharingException for a later version, which cannot be skipped as others will take it
   */
  static Unpacker read(byte[] bytes) {
    if (!Arrays.equals(bytes, 0, Math.min(MARK.length, bytes.length), MARK, 0, MARK.length)) {
      throw new IllegalArgumentException("dee4j did not write it");
    }
    Unpacker in = new Unpacker(bytes, MARK.length);
    long version = in.number();
    if (version > VERSION) {
      throw new SharingException(
          "the swarm is written in format %d, and this dee4j reads format %d; upgrade it"
              .formatted(version, VERSION));
    }
    if (version != VERSION) {
      throw new IllegalArgumentException("there is no format " + version);
    }
    return in;
  }
}
