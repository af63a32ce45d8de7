package org.dee4j.runtime.index;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.Follower;

/** Keeps the serving index in step with its model. A row that cannot be indexed is left out. */
final class IndexUpdater implements Follower {
  private final LiveIndex owner;
  private final IndexBinding binding;
  private final List<String> texts = new ArrayList<>();

  IndexUpdater(LiveIndex owner, IndexBinding binding) {
    this.owner = owner;
    this.binding = binding;
  }

  @Override
  public void added(int id) {
    update(id, true);
  }

  @Override
  public void changed(int id) {
    update(id, true);
  }

  @Override
  public void removed(int id) {
    update(id, false);
  }

  @Override
  public void sourceClosed() {
    owner.shutDown();
  }

  @Override
  public void evict(Predicate<Object> hasLeft) {
    if (hasLeft.test(owner.reader()) || binding.choice().callbacks().anyMatch(hasLeft)) {
      owner.shutDown();
    }
  }

  private void update(int id, boolean exists) {
    TermIndex index = binding.serving();
    if (index == null) {

      return;
    }
    try {
      if (exists) {
        owner.reader().read(owner.indexed().table().handle(id), texts::add);
      }
      index.put(id, texts);
      index.dictionary().settle();
    } catch (Throwable e) {
      Callbacks.report("a row is left out of an index", index.setup().failure(e));
      Callbacks.run("an index kind", () -> index.leaveOut(id));
    } finally {
      texts.clear();
    }
  }
}
