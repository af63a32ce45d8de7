package org.dee4j.runtime;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.Searchable;
import org.jspecify.annotations.Nullable;

/** An open model, view or index under its name: published until it closes. */
final class NamedThing implements Searchable.Watcher {
  private final String name;
  private final Object thing;
  private final Consumer<NamedThing> onClosed;
  private final AtomicReference<@Nullable Runnable> unpublish = new AtomicReference<>();
  private volatile boolean closed;

  NamedThing(String name, Object thing, Consumer<NamedThing> onClosed) {
    this.name = name;
    this.thing = thing;
    this.onClosed = onClosed;
  }

  String name() {
    return name;
  }

  Object thing() {
    return thing;
  }

  /** Watches for the thing to close, and publishes it. Throws if it is closed already. */
  void start(Publisher publisher) {
    if (thing instanceof Index index) {
      Searchable searchable = Searchable.of(index);
      searchable.indexed().table().lock().reading(() -> searchable.watch(this));
    } else {
      LiveModel model = LiveModel.of((Model) thing);
      model
          .table()
          .lock()
          .reading(
              () -> {
                model.checkOpen();
                model.announcer().onClose(this::closed);
              });
    }
    HeldLocks.defer(
        () -> {
          unpublish.set(publisher.publish(name, thing));
          if (closed) {
            withdraw();
          }
        });
  }

  void closeThing() {
    if (thing instanceof Index index) {
      index.close();
    } else {
      ((Model) thing).close();
    }
  }

  private void closed() {
    closed = true;
    onClosed.accept(this);
    HeldLocks.defer(this::withdraw);
  }

  @Override
  public void indexClosed() {
    closed();
  }

  private void withdraw() {
    Runnable once = unpublish.getAndSet(null);
    if (once != null) {
      once.run();
    }
  }
}
