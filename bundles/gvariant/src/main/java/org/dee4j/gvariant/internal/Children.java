package org.dee4j.gvariant.internal;

import java.util.NoSuchElementException;
import org.dee4j.value.ValueType.Kind;

/**
 * Walks an array, tuple or entry. Each child must begin where the one before it ended, so no byte
 * is read as part of two; only one who takes all children has had the whole container checked.
 */
public final class Children {
  private final Slice container;
  private final boolean isArray;
  private final int count;
  private final int endWidth;

  /** The size of the children and their padding. The recorded ends come after that. */
  private final int contentSize;

  private int taken;
  private int endsTaken;
  private int offset;

  Children(Slice container) {
    this.container = container;
    Layout layout = container.layout;
    int size = container.size();
    isArray = layout.kind == Kind.ARRAY;
    endWidth = Layout.endWidth(size, 0);

    long ends;
    if (!isArray) {
      count = layout.children.length;
      ends = layout.recordedEnds;
    } else if (size == 0) {
      count = 0;
      ends = 0;
    } else if (layout.child(0).isFixed()) {
      count = wholeNumber(size, layout.child(0).fixedSize);
      ends = 0;
    } else {
      count = wholeNumber(size - endAt(size - endWidth), endWidth);
      ends = count;
    }
    long content = size - ends * endWidth;
    if (content < 0) {
      throw container.malformed("a tuple is too short for its members");
    }
    if (Layout.endWidth(content, ends) != endWidth) {
      throw container.malformed("a container's offsets are wider than they need to be");
    }
    contentSize = (int) content;
    if (count == 0) {
      checkRest();
    }
  }

  /** How many there are in all: never more than the container has bytes, plus one. */
  public int count() {
    return count;
  }

  public Slice next() {
    if (taken == count) {
      throw new NoSuchElementException("the container has only " + count + " children");
    }
    Layout child = container.layout.child(isArray ? 0 : taken);
    taken++;
    long start = (long) offset + child.paddingAt(offset);
    long end;
    if (child.isFixed()) {
      end = start + child.fixedSize;
    } else if (isArray) {
      end = endAt(contentSize + endWidth * endsTaken++);
    } else {
      end = taken == count ? contentSize : endAt(container.size() - endWidth * ++endsTaken);
    }
    if (start > end || end > contentSize) {
      throw container.malformed("a child lies outside its container, or overlaps another");
    }
    checkPadding((int) start);
    offset = (int) end;
    if (taken == count) {
      checkRest();
    }
    return new Slice(child, container.bytes, container.from + (int) start, container.from + offset);
  }

  private int wholeNumber(long size, int each) {
    if (size <= 0 || size % each != 0) {
      throw container.malformed("an array's size fits no number of elements");
    }
    return (int) (size / each);
  }

  private long endAt(int at) {
    return LittleEndian.get(container.bytes, container.from + at, endWidth);
  }

  private void checkRest() {
    if (container.layout.isFixed()) {
      checkPadding(contentSize);
    } else if (offset != contentSize) {
      throw container.malformed("a container goes on after its last child");
    }
  }

  private void checkPadding(int until) {
    for (int at = offset; at < until; at++) {
      if (container.bytes[container.from + at] != 0) {
        throw container.malformed("a container's padding is not zero");
      }
    }
  }
}
