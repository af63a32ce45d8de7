package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dee4j.itests.Fixture.names;

import java.util.ArrayList;
import java.util.List;
import org.dee4j.model.Model;
import org.dee4j.model.Subscription;
import org.dee4j.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OnChangeTest {
  @RegisterExtension final Fixture dee = new Fixture();
  private final Model model = dee.items("a", "b");
  private final List<String> seen = new ArrayList<>();

  private Subscription watch(Model watched) {
    return watched.onChange(() -> seen.add(String.join("", names(watched))));
  }

  @Test
  void seesTheRowsAsEachLoneWriteHasLeftThem() {
    watch(model);
    model.append("c", 2);
    model.move(model.rowAt(0), 2);
    model.set(model.rowAt(0), "name", "x");
    model.remove(model.rowAt(1));
    model.clear();
    assertThat(seen).containsExactly("abc", "bca", "xca", "xa", "");
  }

  @Test
  void runsOnceForAChangesetAndNotForAnEmptyOne() {
    watch(model);
    model.changeset(() -> {});
    model.changeset(() -> Fixture.fill(model, "c", "d"));
    assertThat(seen).containsExactly("abcd");
  }

  @Test
  void runsOnAViewOnlyForWhatItShows() {
    View small = dee.views().of(model).where(row -> row.getInt("size") < 5).open();
    watch(small);
    model.append("x", 9);
    small.clearFilter();
    assertThat(seen).containsExactly("abx");
  }

  @Test
  void mayWrite() {
    Model log = dee.items();
    model.onChange(() -> log.append("changed", model.size()));
    model.remove(model.rowAt(0));
    assertThat(log.rowAt(0).values()).containsExactly("changed", 1);
  }

  @Test
  void endsWithItsSubscription() {
    Subscription subscription = watch(model);
    model.renameColumns("name", "bytes");
    subscription.close();
    model.clear();
    assertThat(seen).containsExactly("ab");
  }
}
