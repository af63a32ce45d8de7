package org.dee4j.soak.peer;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.dee4j.Catalog;
import org.dee4j.index.Index;
import org.dee4j.index.Indexes;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.Sharing;
import org.dee4j.sharing.SharingException;
import org.dee4j.view.Orders;
import org.dee4j.view.Views;

/** One replica, with its index and views. All have names, so they return with their bundles. */
final class Table {
  static final String VIEW_QUERY = "music";

  private static final Schema SCHEMA =
      Schema.of("writer:s", "slot:i", "batch:i", "text:s", "score:i");

  private final String name;
  private final Catalog catalog;
  private final Sharing sharing;
  private final Model model;

  Table(String name, Catalog catalog, Sharing sharing) {
    this.name = name;
    this.catalog = catalog;
    this.sharing = sharing;
    this.model = catalog.create(name, SCHEMA, "memory");
  }

  static boolean isBest(Row row) {
    return row.getInt("score") > 50;
  }

  void open(String address, Indexes indexes, Views views) {
    catalog.add(name + ".words", indexes.on(model, "text").open());
    catalog.add(
        name + ".best",
        views.of(model).where(Table::isBest).sortedBy(Orders.by(model.column("score"))).open());
    catalog.add(name + ".found", views.of(model).searching(index(), VIEW_QUERY).open());
    sharing.share(model, ShareOptions.of("org.dee4j.Soak").withAddress(address));
  }

  Model model() {
    return model;
  }

  Index index() {
    return catalog.index(name + ".words");
  }

  /** The views that are open now. */
  void withView(String view, Consumer<Model> use) {
    Model open = catalog.models().get(name + "." + view);
    if (open != null && !open.isClosed()) {
      use.accept(open);
    }
  }

  /** Throws {@link SharingException} in the moment between a share's end and its stand-in. */
  Share share() {
    return sharing.sharesOf(model).stream()
        .findFirst()
        .orElseThrow(() -> new SharingException(name + " is not shared"));
  }

  /** One at a time, since a rejection fails only the next flush, whoever asks for it. */
  synchronized CompletableFuture<Void> editAndFlush(Consumer<Model> edits) {
    Share share = share();
    model.transact(edits);
    return share.flush();
  }

  void removeRowsOf(List<String> writers) {
    editAndFlush(
            rows ->
                rows.stream()
                    .filter(row -> writers.contains(row.getString("writer")))
                    .toList()
                    .forEach(rows::remove))
        .join();
  }

  /** Each row as GVariant text, which is how libdee prints it. */
  List<String> print() {
    return model.read(
        () ->
            model.stream()
                .map(row -> "('%s', %d, %d, '%s', %d)".formatted(row.values().toArray()))
                .toList());
  }
}
