package org.dee4j.shell;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dee4j.Catalog;
import org.dee4j.index.Index;
import org.dee4j.index.IndexStatus;
import org.dee4j.model.Column;
import org.dee4j.model.Model;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareStatus;

/** Commands that list, describe, swap and close what has a name. */
final class CatalogCommands {
  private static final List<String> MODEL_STATUS =
      List.of("name:s", "rows:i", "columns:as", "seqnum:x", "backend:s", "shares:as");
  private static final List<String> SHARE_STATUS =
      List.of("leader:b", "synchronized:b", "problem:ms");
  private static final List<String> INDEX_STATUS =
      List.of(
          "name:s",
          "analyzer:s",
          "kind:s",
          "terms:i",
          "rows:i",
          "state:s",
          "failedRows:i",
          "problem:ms");

  private final Services services;
  private final Catalog catalog;

  CatalogCommands(Services services) {
    this.services = services;
    this.catalog = services.catalog();
  }

  List<Command> all() {
    return List.of(
        Command.query("models", "Lists the models and views", this::listModels)
            .option("--closed", "the durable models that are not open, instead"),
        Command.query(
            "indexes",
            "Lists the indexes",
            arguments ->
                indexes(
                    StallGuard.answering(catalog.indexes(), Index::model, arguments.notices()))),
        Command.query(
            "analyzers", "Lists the analyzers", arguments -> plugins(catalog.analyzers())),
        Command.query("kinds", "Lists the index kinds", arguments -> plugins(catalog.indexKinds())),
        Command.query("backends", "Lists the back ends", arguments -> plugins(catalog.backends())),
        Command.query("status NAME", "Describes a model, view or index", this::status),
        Command.change(
                "swap NAME",
                "Replaces a part while it serves, and returns when the new one does",
                this::swap)
            .option("--analyzer ANALYZER", "an index's analyzer")
            .option("--kind KIND", "an index's kind")
            .option("--backend BACKEND", "a model's back end"),
        Command.change(
            "close NAME",
            "Closes a model, view or index, and what was built on it",
            arguments -> catalog.close(arguments.get(0))),
        Command.change(
            "open DURABLE",
            "Opens a durable model that was closed",
            arguments -> catalog.open(arguments.get(0))),
        Command.change(
            "drop MODEL",
            "Closes a durable model, and deletes it from the disk",
            arguments -> catalog.drop(arguments.get(0))));
  }

  private Output listModels(Arguments arguments) throws InterruptedException {
    if (arguments.has("--closed")) {
      return Output.Rows.of(
          List.of("name:s"), catalog.closedModels().stream().map(List::<Object>of));
    }
    return models(StallGuard.answering(catalog.models(), model -> model, arguments.notices()));
  }

  private Output status(Arguments arguments) {
    String name = arguments.get(0);
    return services.isIndex(name)
        ? indexes(Map.of(name, catalog.index(name)))
        : modelStatus(name, catalog.model(name));
  }

  private Output modelStatus(String name, Model model) {
    List<ShareStatus> shares =
        services.sharing().sharesOf(model).stream().map(Share::status).toList();
    if (shares.isEmpty()) {
      return models(Map.of(name, model));
    }
    return Output.Rows.of(
        joined(MODEL_STATUS, SHARE_STATUS),
        Stream.of(joined(describe(name, model), describe(shares))));
  }

  private void swap(Arguments arguments) {
    if (Stream.of("--analyzer", "--kind", "--backend").filter(arguments::has).count() != 1) {
      throw new IllegalArgumentException(
          "dee:swap takes exactly one of --analyzer, --kind and --backend");
    }
    String name = arguments.get(0);
    boolean index = services.isIndex(name);
    if (index == arguments.has("--backend")) {
      throw new IllegalArgumentException(
          "\""
              + name
              + "\" is "
              + (index
                  ? "an index; swap its --analyzer or its --kind"
                  : "no index; only its --backend can be swapped"));
    }
    arguments.notices().begin("swapping");
    arguments
        .option("--analyzer")
        .ifPresent(analyzer -> catalog.index(name).swapAnalyzer(analyzer));
    arguments.option("--kind").ifPresent(kind -> catalog.index(name).swapKind(kind));
    arguments.option("--backend").ifPresent(backend -> catalog.model(name).swapBackend(backend));
  }

  private Output models(Map<String, Model> models) {
    return Output.Rows.of(
        MODEL_STATUS,
        models.entrySet().stream().map(named -> describe(named.getKey(), named.getValue())));
  }

  private static Output indexes(Map<String, Index> indexes) {
    return Output.Rows.of(
        INDEX_STATUS,
        indexes.entrySet().stream()
            .map(named -> describe(named.getKey(), named.getValue().status())));
  }

  private static Output plugins(List<Catalog.Plugin> plugins) {
    return Output.Rows.of(
        List.of("name:s", "ranking:i", "origin:s"),
        plugins.stream()
            .map(plugin -> List.<Object>of(plugin.name(), plugin.ranking(), plugin.origin())));
  }

  private List<Object> describe(String name, Model model) {
    List<String> swarms = services.swarms(model);
    return model.read(
        () -> {
          List<String> columns =
              model.hasSchema()
                  ? model.schema().columns().stream().map(Column::toString).toList()
                  : List.of();
          return List.of(name, model.size(), columns, model.seqnum(), model.backend(), swarms);
        });
  }

  private static List<Object> describe(List<ShareStatus> shares) {
    return List.of(
        shares.stream().anyMatch(ShareStatus::isLeader),
        shares.stream().allMatch(ShareStatus::isSynchronized),
        shares.stream()
            .flatMap(share -> share.problem().stream())
            .reduce((first, next) -> first + "; " + next));
  }

  private static List<Object> describe(String name, IndexStatus status) {
    return List.of(
        name,
        status.analyzer(),
        status.kind(),
        status.terms(),
        status.rows(),
        status.state().name().toLowerCase(Locale.ROOT),
        status.failedRows(),
        status.problem());
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
