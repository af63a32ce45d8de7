package org.dee4j.soak.peer;

import static java.util.Comparator.comparingInt;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.Query;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.PluginException;
import org.dee4j.model.Row;
import org.dee4j.soak.script.Script;

/** Searches and reads views, and compares each answer with brute force. */
final class Reader {
  private final Table table;
  private final Model model;
  private final Index index;
  private final RandomGenerator random;

  Reader(Table table, long seed) {
    this.table = table;
    this.model = table.model();
    this.index = table.index();
    this.random = new SplittableRandom(seed);
  }

  void check() {
    String query = Script.word(random) + " " + Script.word(random).substring(0, 3);
    // With no lock held, a search waits for a plug-in that is being updated, and must not fail.
    index.search(query);
    switch (random.nextInt(6)) {
      case 0 -> atRest(() -> compare("searches", index.search(query).stream(), matching(query)));
      case 1 -> table.withView("best", view -> checkView(view, this::best));
      case 2 -> table.withView("found", view -> checkView(view, () -> matching(Table.VIEW_QUERY)));
      default -> {}
    }
  }

  private void checkView(Model view, Supplier<Stream<Row>> expected) {
    atRest(
        () -> {
          if (!view.isClosed()) {
            compare("views", view.stream(), expected.get());
          }
        });
  }

  private void atRest(Runnable check) {
    try {
      model.read(
          () -> {
            check.run();
            return true;
          });
    } catch (PluginException cannotWaitUnderLock) {
      Load.say("count", "checks that met a suspended index");
    }
  }

  private Stream<Row> best() {
    return model.stream().filter(Table::isBest).sorted(comparingInt(row -> row.getInt("score")));
  }

  private Stream<Row> matching(String text) {
    Analyzer analyzer = index.analyzer();
    boolean prefixes = index.supportsPrefixes();
    Query query = analyzer.query(text);
    return model.stream()
        .filter(row -> matches(query, prefixes, analyzer.terms(row.getString("text"))));
  }

  private static boolean matches(Query query, boolean prefixes, List<String> terms) {
    return query.groups().stream()
        .allMatch(
            group ->
                group.stream()
                    .anyMatch(
                        wanted ->
                            (prefixes && wanted.isPrefix())
                                ? terms.stream().anyMatch(term -> term.startsWith(wanted.text()))
                                : terms.contains(wanted.text())));
  }

  private void compare(String what, Stream<Row> answer, Stream<Row> bruteForce) {
    List<List<Object>> given = answer.map(Row::values).toList();
    List<List<Object>> expected = bruteForce.map(Row::values).toList();
    if (!given.equals(expected)) {
      throw new AssertionError(
          "one of the %s gave %d rows, and brute force %d or another order; %s"
              .formatted(what, given.size(), expected.size(), index.status()));
    }
    Load.say("count", what + " equal to brute force");
  }
}
