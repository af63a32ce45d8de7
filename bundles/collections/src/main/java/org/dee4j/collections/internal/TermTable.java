package org.dee4j.collections.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives strings small ids, and finds them again from any text without allocating. */
public final class TermTable {
  /** What {@link #find} returns for an unknown term. */
  public static final int ABSENT = -1;

  private static final long GOLDEN_RATIO = 0x9e37_79b9_7f4a_7c15L;
  private static final long EMPTY = 0;

  private static final int TOLERATED_COLLISIONS = 8;

  private final long seed = ThreadLocalRandom.current().nextLong();

  /**
   * Whether {@code String.hashCode}, which strings keep, has been given up for a seeded hash. Texts
   * for which it collides are easy to come by.
   */
  private boolean distrustsHashCode;

  /** Linear probing. A slot holds the hash in its high half, and the id plus one in its low. */
  private long[] slots = new long[16];

  private @Nullable String[] terms = {};
  private final IntList freeIds = new IntList();
  private int limit;

  public int size() {
    return limit - freeIds.size();
  }

  public boolean contains(int id) {
    return id < limit && terms[id] != null;
  }

  public String term(int id) {
    return requireNonNull(terms[id]);
  }

  /** The ids of all terms. */
  public IntStream ids() {
    return IntStream.range(0, limit).filter(this::contains);
  }

  /** The id of a term, or {@link #ABSENT}. */
  public int find(CharSequence term) {
    return idIn(slots[probe(term, hash(term))]);
  }

  /** The id of a term, which is added if it is new. */
  public int add(CharSequence term) {
    int hash = hash(term);
    int index = probe(term, hash);
    if (slots[index] != EMPTY) {
      return idIn(slots[index]);
    }
    String text = term.toString();
    if (limit == terms.length) {
      terms = Arrays.copyOf(terms, Capacity.grown(limit, limit + 1));
    }
    int id = freeIds.isEmpty() ? limit++ : freeIds.removeLast();
    terms[id] = text;
    slots[index] = slotOf(hash, id);
    if (!distrustsHashCode && twinsBefore(index, hash) > TOLERATED_COLLISIONS) {
      distrustsHashCode = true;
      rehash();
    }
    if (size() > slots.length / 8 * 5) {
      grow();
    }
    return id;
  }

  public void remove(int id) {
    String term = term(id);
    int mask = slots.length - 1;
    int hole = probe(term, hash(term));
    // Later entries of the run move up, so that no probe stops early at the hole.
    for (int index = (hole + 1) & mask; slots[index] != EMPTY; index = (index + 1) & mask) {
      if (((index - hashIn(slots[index])) & mask) >= ((index - hole) & mask)) {
        slots[hole] = slots[index];
        hole = index;
      }
    }
    slots[hole] = EMPTY;
    terms[id] = null;
    freeIds.add(id);
  }

  /** The slot that holds a term or, if none does, the empty one that would. */
  private int probe(CharSequence term, int hash) {
    int mask = slots.length - 1;
    for (int index = hash & mask; ; index = (index + 1) & mask) {
      long slot = slots[index];
      if (slot == EMPTY || (hashIn(slot) == hash && term(idIn(slot)).contentEquals(term))) {
        return index;
      }
    }
  }

  private int twinsBefore(int index, int hash) {
    int mask = slots.length - 1;
    int twins = 0;
    for (int at = hash & mask; at != index; at = (at + 1) & mask) {
      twins += hashIn(slots[at]) == hash ? 1 : 0;
    }
    return twins;
  }

  private void rehash() {
    Arrays.fill(slots, EMPTY);
    ids().forEach(id -> place(slots, slotOf(hash(term(id)), id)));
  }

  private void grow() {
    long[] larger = new long[slots.length * 2];
    for (long slot : slots) {
      if (slot != EMPTY) {
        place(larger, slot);
      }
    }
    slots = larger;
  }

  private static void place(long[] table, long slot) {
    int mask = table.length - 1;
    int index = hashIn(slot) & mask;
    while (table[index] != EMPTY) {
      index = (index + 1) & mask;
    }
    table[index] = slot;
  }

  private int hash(CharSequence term) {
    long hash = seed;
    if (distrustsHashCode) {
      for (int i = 0, length = term.length(); i < length; i++) {
        hash = (hash ^ term.charAt(i)) * GOLDEN_RATIO;
      }
    } else {
      hash =
          (hash ^ (term instanceof String text ? text.hashCode() : hashCodeOf(term)))
              * GOLDEN_RATIO;
    }
    return (int) (((hash ^ (hash >>> Integer.SIZE)) * GOLDEN_RATIO) >>> Integer.SIZE);
  }

  /** What a string of this text would give. */
  private static int hashCodeOf(CharSequence term) {
    int hash = 0;
    for (int i = 0, length = term.length(); i < length; i++) {
      hash = 31 * hash + term.charAt(i);
    }
    return hash;
  }

  private static long slotOf(int hash, int id) {
    return (long) hash << Integer.SIZE | (id + 1);
  }

  private static int hashIn(long slot) {
    return (int) (slot >>> Integer.SIZE);
  }

  private static int idIn(long slot) {
    return (int) slot - 1;
  }
}
