package org.dee4j.gvariant.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.value.Variant;

/**
 * Writes one value of up to 2 GiB in a single pass: whole, or by opening a container, writing its
 * children and closing it. The caller answers for their number and types. For one thread.
 */
public final class BinaryWriter {
  /** The longest array that every JVM will make. */
  public static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  /** A container that is being written. */
  private static final class Frame {
    Layout layout = Layout.VARIANT;
    Layout lastChild = Layout.VARIANT;
    int start;
    int firstEnd;
    int childCount;
  }

  /** Kept beyond {@link #depth}, for the next container that gets so deep. */
  private final List<Frame> frames = new ArrayList<>();

  private int depth;

  /** Zero from {@link #size} on, so padding and terminators need only be skipped. */
  private byte[] bytes = new byte[64];

  private int size;

  /** The ends that the open containers have yet to record, the innermost's last. */
  private int[] ends = new int[8];

  private int endCount;

  /** Writes a value that is in its stored form. */
  public void write(Layout layout, Object stored) {
    if (layout.type.isBasic()) {
      scalar(layout, stored);
      finished(layout);
    } else {
      open(layout);
      children(layout, stored);
      close();
    }
  }

  /** Writes a {@code v} that holds this value. */
  public void writeBoxed(Layout layout, Object stored) {
    if (layout.type.isBasic()) {
      // Most cells come this way, and need no frame.
      skip(Layout.VARIANT.paddingAt(size));
      scalar(layout, stored);
      int at = skip(2);
      bytes[at + 1] = layout.signature[0];
      finished(Layout.VARIANT);
    } else {
      open(Layout.VARIANT);
      write(layout, stored);
      close();
    }
  }

  /** Starts a variant, maybe, array, tuple or entry. */
  public void open(Layout container) {
    skip(container.paddingAt(size));
    if (depth == frames.size()) {
      frames.add(new Frame());
    }
    Frame frame = frames.get(depth++);
    frame.layout = container;
    frame.start = size;
    frame.firstEnd = endCount;
    frame.childCount = 0;
  }

  /** Ends the innermost container. */
  public void close() {
    Frame frame = frames.get(--depth);
    Layout layout = frame.layout;
    switch (layout.kind) {
      case VARIANT -> {
        skip(1);
        append(frame.lastChild.signature);
      }
      case MAYBE -> skip(frame.childCount == 0 || layout.child(0).isFixed() ? 0 : 1);
      case ARRAY -> recordEnds(frame, false);
      default -> {
        if (layout.isFixed()) {
          skip(frame.start + layout.fixedSize - size);
        } else {
          recordEnds(frame, true);
        }
      }
    }
    finished(layout);
  }

  /** How many bytes are written. */
  public int size() {
    return size;
  }

  /** Makes room for about this many bytes in all, which spares a large value repeated copies. */
  public void expect(long total) {
    if (total > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(total, MAX_SIZE));
    }
  }

  public byte[] toByteArray() {
    return Arrays.copyOf(bytes, size);
  }

  /** What is written, without a copy. */
  public ByteBuffer buffer() {
    return ByteBuffer.wrap(bytes, 0, size);
  }

  private void children(Layout layout, Object stored) {
    switch (layout.kind) {
      case VARIANT -> write(Layout.of(((Variant) stored).type()), ((Variant) stored).value());
      case MAYBE -> ((Optional<?>) stored).ifPresent(value -> write(layout.child(0), value));
      case ARRAY -> {
        Collection<?> all = stored instanceof Map<?, ?> map ? map.entrySet() : (List<?>) stored;
        for (Object element : all) {
          write(layout.child(0), element);
        }
      }
      case ENTRY -> {
        write(layout.child(0), ((Map.Entry<?, ?>) stored).getKey());
        write(layout.child(1), ((Map.Entry<?, ?>) stored).getValue());
      }
      default -> {
        for (int i = 0; i < layout.children.length; i++) {
          write(layout.child(i), ((List<?>) stored).get(i));
        }
      }
    }
  }

  private void scalar(Layout layout, Object stored) {
    if (!layout.isFixed()) {
      append(((String) stored).getBytes(UTF_8));
      skip(1);
      return;
    }
    long bits =
        switch (layout.kind) {
          case BOOLEAN -> (Boolean) stored ? 1 : 0;
          case DOUBLE -> Double.doubleToRawLongBits((Double) stored);
          default -> ((Number) stored).longValue();
        };
    skip(layout.paddingAt(size) + layout.fixedSize);
    LittleEndian.put(bytes, size - layout.fixedSize, layout.fixedSize, bits);
  }

  /** Tells the container around a value that the value ends here. */
  private void finished(Layout child) {
    if (depth == 0) {
      return;
    }
    Frame frame = frames.get(depth - 1);
    frame.childCount++;
    switch (frame.layout.kind) {
      case VARIANT -> frame.lastChild = child;
      case ARRAY -> noteEnd(frame, child);
      default -> {
        if (frame.childCount < frame.layout.children.length) {
          noteEnd(frame, child);
        }
      }
    }
  }

  private void noteEnd(Frame frame, Layout child) {
    if (!child.isFixed()) {
      if (endCount == ends.length) {
        ends = Arrays.copyOf(ends, 2 * endCount);
      }
      ends[endCount++] = size - frame.start;
    }
  }

  private void recordEnds(Frame frame, boolean backwards) {
    int count = endCount - frame.firstEnd;
    int width = Layout.endWidth(size - frame.start, count);
    int at = skip((long) count * width);
    for (int i = 0; i < count; i++) {
      int end = ends[backwards ? endCount - 1 - i : frame.firstEnd + i];
      LittleEndian.put(bytes, at + i * width, width, end);
    }
    endCount = frame.firstEnd;
  }

  private void append(byte[] more) {
    int at = skip(more.length);
    System.arraycopy(more, 0, bytes, at, more.length);
  }

  /** Adds zeros, and returns where they begin. */
  private int skip(long count) {
    int at = size;
    long end = at + count;
    if (end > bytes.length) {
      if (end > MAX_SIZE) {
        throw new IllegalArgumentException("the binary form passes the limit of 2 GiB");
      }
      expect(Math.max(end, 2L * bytes.length));
    }
    size = (int) end;
    return at;
  }
}
