package org.dee4j.collections.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Distinct small ids in any order, as a counted B+ tree. Going from position to id or back,
 * inserting and removing are O(log n). It takes 4 bytes for each id up to the largest, and 4 to 8
 * for each that it holds.
 */
public final class IdSequence {
  private static final int ABSENT = 0;

  /** By number. Number 0 is never given out, as it marks an absent id. */
  private @Nullable Leaf[] leaves = new Leaf[2];

  private final IntList freeNumbers = new IntList();
  private int nextNumber = 1;
  private int[] leafNumberOfId = {};
  private Node root;
  private int size;

  public IdSequence() {
    root = newLeaf();
  }

  /** A sequence of these ids, built in O(n). */
  public static IdSequence of(int[] ids) {
    IdSequence sequence = new IdSequence();
    sequence.leafNumberOfId = new int[Arrays.stream(ids).max().orElse(-1) + 1];
    Leaf leaf = (Leaf) sequence.root;
    for (int from = 0; from < ids.length; from += Leaf.FILLED) {
      leaf = from == 0 ? leaf : sequence.split(leaf, leaf.width);
      leaf.width = Math.min(Leaf.FILLED, ids.length - from);
      System.arraycopy(ids, from, leaf.ids, 0, leaf.width);
      leaf.firstChanged();
      sequence.claimIds(leaf);
      sequence.count(leaf, leaf.width);
    }
    return sequence;
  }

  public int size() {
    return size;
  }

  public boolean contains(int id) {
    return id < leafNumberOfId.length && leafNumberOfId[id] != ABSENT;
  }

  public int idAt(int position) {
    Node node = root;
    int offset = Objects.checkIndex(position, size);
    while (node instanceof Branch branch) {
      int index = branch.childHolding(offset);
      offset -= branch.before(index);
      int[] ids = branch.leafIds(index);
      if (ids != null) {
        return ids[offset];
      }
      node = branch.child(index);
    }
    return ((Leaf) node).ids[offset];
  }

  /** The position of an id that is here. */
  public int positionOf(int id) {
    Leaf leaf = leafOf(id);
    int position = leaf.offsetOf(id);
    for (Node node = leaf; node.parent != null; node = node.parent) {
      position += node.parent.before(node.slot);
    }
    return position;
  }

  /**
   * The first position whose id passes a test that all later ones pass too, or else the size. It
   * goes down the tree once, where bisecting by position would at every step.
   */
  public int firstPassing(IntPredicate test) {
    int position = 0;
    Node node = root;
    while (true) {
      // The first id below a node other than the root is known to fail, or is the first of all.
      int low = node instanceof Leaf && position == 0 ? 0 : 1;
      int high = node.width;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (test.test(node.firstIdOf(middle))) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      if (!(node instanceof Branch branch)) {
        return position + low;
      }
      position += branch.before(low - 1);
      node = branch.child(low - 1);
    }
  }

  /** The ids at {@code count} positions from {@code from} on. */
  public int[] ids(int from, int count) {
    int[] ids = new int[count];
    for (int copied = 0; copied < count; ) {
      int first = idAt(from + copied);
      Leaf leaf = leafOf(first);
      int offset = leaf.offsetOf(first);
      int run = Math.min(count - copied, leaf.width - offset);
      System.arraycopy(leaf.ids, offset, ids, copied, run);
      copied += run;
    }
    return ids;
  }

  /** Adds an id that is not here. */
  public void insert(int position, int id) {
    int offset = Objects.checkIndex(position, size + 1);
    if (id >= leafNumberOfId.length) {
      leafNumberOfId = Capacity.covering(leafNumberOfId, id);
    }
    Node node = root;
    while (node instanceof Branch branch) {
      int index = branch.childHolding(offset);
      offset -= branch.before(index);
      node = branch.child(index);
    }
    Leaf leaf = (Leaf) node;
    if (leaf.width == Leaf.CAPACITY) {
      int kept = position == size ? Leaf.FILLED : Leaf.CAPACITY / 2;
      Leaf right = split(leaf, kept);
      if (offset >= kept) {
        leaf = right;
        offset -= kept;
      }
    }
    leaf.insert(offset, id);
    leafNumberOfId[id] = leaf.number;
    count(leaf, 1);
  }

  /** Removes an id that is here. */
  public void remove(int id) {
    Leaf leaf = leafOf(id);
    leaf.remove(leaf.offsetOf(id));
    leafNumberOfId[id] = ABSENT;
    count(leaf, -1);
    mergeIfSparse(leaf);
  }

  /** Moves an id so that it ends up at this position. */
  public void move(int id, int position) {
    remove(id);
    insert(position, id);
  }

  private Leaf leafOf(int id) {
    return requireNonNull(leaves[leafNumberOfId[id]]);
  }

  private void count(Leaf leaf, int gained) {
    size += gained;
    for (Node node = leaf; node.parent != null; node = node.parent) {
      node.parent.count(node.slot, gained);
    }
  }

  private Leaf split(Leaf leaf, int kept) {
    Leaf right = newLeaf();
    leaf.moveTail(kept, right);
    claimIds(right);
    attachAfter(leaf, right);
    return right;
  }

  private void attachAfter(Node node, Node right) {
    Branch parent = node.parent;
    if (parent == null) {
      parent = new Branch();
      parent.insert(0, node);
      root = parent;
    }
    parent.insert(node.slot + 1, right);
    if (parent.width > Branch.CAPACITY) {
      Branch sibling = new Branch();
      parent.moveTail(Branch.CAPACITY / 2, sibling);
      attachAfter(parent, sibling);
    }
  }

  /** Merges a node below a quarter of its capacity with a neighbour, if both fit in one. */
  private void mergeIfSparse(Node node) {
    Branch parent = node.parent;
    if (parent == null) {
      while (root instanceof Branch branch && branch.width == 1) {
        root = branch.child(0);
        root.parent = null;
      }
    } else if (node.width == 0) {
      detach(node, parent);
    } else if (node.width < node.capacity() / 4 && !mergeWithNext(parent, node.slot - 1)) {
      mergeWithNext(parent, node.slot);
    }
  }

  private boolean mergeWithNext(Branch parent, int index) {
    if (index < 0 || index + 1 == parent.width) {
      return false;
    }
    Node left = parent.child(index);
    Node right = parent.child(index + 1);
    // Some room is left, or the next insertion would split them again.
    if (left.width + right.width > left.capacity() * 3 / 4) {
      return false;
    }
    right.moveTail(0, left);
    if (left instanceof Leaf leaf) {
      claimIds(leaf);
    }
    detach(right, parent);
    return true;
  }

  private void detach(Node empty, Branch parent) {
    if (empty instanceof Leaf leaf) {
      leaves[leaf.number] = null;
      freeNumbers.add(leaf.number);
    }
    parent.remove(empty.slot);
    mergeIfSparse(parent);
  }

  private void claimIds(Leaf leaf) {
    for (int i = 0; i < leaf.width; i++) {
      leafNumberOfId[leaf.ids[i]] = leaf.number;
    }
  }

  private Leaf newLeaf() {
    int number = freeNumbers.isEmpty() ? nextNumber++ : freeNumbers.removeLast();
    if (number == leaves.length) {
      leaves = Arrays.copyOf(leaves, Capacity.grown(number, number + 1));
    }
    Leaf leaf = new Leaf(number);
    leaves[number] = leaf;
    return leaf;
  }
}
