package org.dee4j.runtime.internal;

import java.lang.ref.WeakReference;
import java.util.Comparator;
import java.util.Iterator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.view.KeyOrder;
import org.jspecify.annotations.Nullable;

/**
 * Which bundle handed something over. What a stopped bundle left behind is known by its class, but
 * a wrapper such as {@code Comparator.comparing} hides that class and cannot be looked into. So it
 * counts as belonging to the bundle that passed it in.
 *
 * <p>The bundle that takes the thing calls these methods itself, on its caller's thread.
 */
public final class Handover {
  private static final Handover UNKNOWN = new Handover(null);
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  /** Weak, since a bundle that was never started is never heard to stop. */
  private final WeakReference<@Nullable ClassLoader> giver;

  private Handover(@Nullable ClassLoader giver) {
    this.giver = new WeakReference<>(giver);
  }

  /** The handover that is under way. In OSGi this walks the top of the stack. */
  public static Handover now() {
    boolean isPlainClassPath = isOfApi(Handover.class);
    return isPlainClassPath ? UNKNOWN : STACK.walk(Handover::nearestOutsider);
  }

  /** The handover of a callback whose class is the JDK's or the API's, and so tells nothing. */
  public static Handover ifWrapped(Object callback) {
    return isOfJdk(callback.getClass()) || isOfApi(callback.getClass()) ? now() : UNKNOWN;
  }

  /** The same filter, with its giver if the JDK has wrapped it. */
  public static Predicate<? super Row> filter(Predicate<? super Row> filter) {
    Handover handover = ifWrappedByJdk(filter);
    return handover == UNKNOWN ? filter : new GivenFilter(filter, handover);
  }

  /** The same order, with its giver if the JDK has wrapped it or its key. */
  public static Comparator<? super Row> order(Comparator<? super Row> order) {
    if (order instanceof KeyOrder<?> byKey) {
      return keyOrder(byKey);
    }
    Handover handover = ifWrappedByJdk(order);
    return handover == UNKNOWN ? order : new GivenOrder(order, handover);
  }

  /** The class loader that gave a handover, or a callback that has passed through here. */
  public static @Nullable ClassLoader giverOf(Object thing) {
    Object handover = thing instanceof Given given ? given.handover() : thing;
    return handover instanceof Handover known ? known.giver.get() : null;
  }

  private static <K> Comparator<Row> keyOrder(KeyOrder<K> order) {
    Handover handover = ifWrappedByJdk(order.key());
    return handover == UNKNOWN
        ? order
        : new KeyOrder<K>(new GivenKey<K>(order.key(), handover), order.keyOrder());
  }

  /** The API's own filters and keys hold nobody's code. */
  private static Handover ifWrappedByJdk(Object callback) {
    return isOfJdk(callback.getClass()) ? now() : UNKNOWN;
  }

  private static Handover nearestOutsider(Stream<StackWalker.StackFrame> frames) {
    Iterator<Class<?>> callers =
        frames
            .<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
            .filter(type -> type != Handover.class && !isOfJdk(type) && !isOfApi(type))
            .iterator();
    ClassLoader taker = callers.next().getClassLoader();
    while (callers.hasNext()) {
      ClassLoader loader = callers.next().getClassLoader();
      if (loader != taker) {
        return new Handover(loader);
      }
    }
    return UNKNOWN;
  }

  private static boolean isOfJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  private static boolean isOfApi(Class<?> type) {
    return type.getClassLoader() == Model.class.getClassLoader();
  }

  private interface Given {
    Handover handover();
  }

  private record GivenFilter(Predicate<? super Row> filter, Handover handover)
      implements Given, Predicate<Row> {
    @Override
    public boolean test(Row row) {
      return filter.test(row);
    }
  }

  private record GivenOrder(Comparator<? super Row> order, Handover handover)
      implements Given, Comparator<Row> {
    @Override
    public int compare(Row left, Row right) {
      return order.compare(left, right);
    }
  }

  private record GivenKey<K>(Function<? super Row, ? extends K> key, Handover handover)
      implements Given, Function<Row, K> {
    @Override
    public K apply(Row row) {
      return key.apply(row);
    }
  }
}
