package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.view.Orders;
import org.dee4j.view.View;
import org.dee4j.view.ViewBuilder;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded edits through stacked views, each compared with a fresh computation at every step. */
class StackedViewsTest {
  @RegisterExtension final Fixture dee = new Fixture();

  /** A view, and what it was last told to be. */
  private final class Layer {
    final Model source;
    final Index index;
    final View view;
    final Shadow shadow;
    Predicate<Row> filter = row -> true;
    Comparator<Row> order = (a, b) -> 0;
    String query = "";

    Layer(Model source, Index index, boolean observed) {
      this.source = source;
      this.index = index;
      ViewBuilder plan = dee.views().of(source);
      this.view = (index == null ? plan : plan.searching(index, query)).open();
      this.shadow = observed ? Shadow.of(view) : null;
    }

    void redefine(RandomEdits edits) {
      int divisor = 2 + edits.random.nextInt(4);
      switch (edits.random.nextInt(index == null ? 4 : 7)) {
        case 0 -> view.setFilter(filter = row -> row.getInt("size") % divisor != 0);
        case 1 -> view.setOrder(order = Comparator.comparing(row -> row.getInt("size") / divisor));
        case 2 -> view.setOrder(order = Orders.by(source.column("name")).reversed());
        case 3 -> {
          view.clearOrder();
          order = (a, b) -> 0;
        }
        default -> view.setQuery(query = edits.text());
      }
    }

    void assertRight() {
      Predicate<Row> found =
          index == null ? row -> true : row -> BruteForce.matches(index, row, query);
      assertThat(view.stream().toList())
          .isEqualTo(source.stream().filter(filter.and(found)).sorted(order).toList());
      if (shadow != null) {
        shadow.assertInStep();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void everyViewMatchesAFreshComputation(long seed) {
    RandomEdits edits = new RandomEdits(seed);
    Model root = dee.items();
    Layer first = new Layer(root, null, true);
    Index onRoot = dee.indexes().on(root, "name").open();
    Layer second = new Layer(first.view, null, true);
    Index onFirst = dee.indexes().on(first.view, "name").open();
    Layer third = new Layer(second.view, onRoot, true);
    List<Layer> layers =
        List.of(
            first,
            second,
            third,
            new Layer(third.view, onRoot, true),
            new Layer(first.view, onFirst, true),
            new Layer(second.view, onFirst, false));
    for (int step = 0; step < 700; step++) {
      Layer layer = layers.get(edits.random.nextInt(layers.size()));
      switch (edits.random.nextInt(12)) {
        case 0, 1 -> layer.redefine(edits);
        case 2 -> edits.edit(layer.view);
        case 3 -> layer.view.transact(edit -> IntStream.range(0, 3).forEach(i -> edits.edit(edit)));
        case 4 -> root.appendAll(List.of(edits.row(), edits.row()));
        case 5 -> onRoot.swapAnalyzer(edits.random.nextBoolean() ? "text" : "folded");
        default -> edits.edit(root);
      }
      layers.forEach(Layer::assertRight);
    }
  }
}
