package org.dee4j.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dee4j.index.Hits;
import org.dee4j.index.Index;
import org.dee4j.index.IndexBuilder;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;

/** Commands that open and query indexes. */
final class IndexCommands {
  private static final String LIMIT_HELP = "at most this many";

  private final Services services;

  IndexCommands(Services services) {
    this.services = services;
  }

  List<Command> all() {
    return List.of(
        Command.change(
                "index NEW MODEL COLUMN...", "Opens a live index over some columns", this::open)
            .option("--analyzer ANALYZER", "what turns text into terms; folded by default")
            .option("--kind KIND", "tree (the default), or hash, which has no prefixes"),
        Command.query(
                "search INDEX WORD...",
                "Prints the rows that match every word, or its beginning",
                this::search)
            .option("--limit N", LIMIT_HELP),
        Command.query(
                "lookup INDEX TERM",
                "Prints the rows that hold a term, which is not analyzed",
                this::lookup)
            .option("--prefix", "any term that begins with it")
            .option("--limit N", LIMIT_HELP),
        Command.query(
                "terms INDEX",
                "Lists the terms, with the number of rows that hold each",
                this::terms)
            .option("--from TERM", "from this term on")
            .option("--limit N", LIMIT_HELP),
        Command.query(
            "analyze ANALYZER TEXT", "Prints the terms of a text, one a line", this::analyze));
  }

  private void open(Arguments arguments) throws IOException {
    Model model = services.catalog().model(arguments.get(1));
    IndexBuilder builder = services.indexes().on(model, arguments.from(2).toArray(String[]::new));
    builder = arguments.option("--analyzer").map(builder::analyzer).orElse(builder);
    builder = arguments.option("--kind").map(builder::kind).orElse(builder);
    arguments.notices().begin("indexing");
    services.addIndex(arguments.get(0), builder::open);
  }

  private Output search(Arguments arguments) {
    Hits found = index(arguments).search(String.join(" ", arguments.from(1)), arguments.limit());
    return Output.Rows.copyOf(found.model(), found::stream);
  }

  private Output lookup(Arguments arguments) {
    Index index = index(arguments);
    int limit = arguments.limit();
    Hits found =
        arguments.has("--prefix")
            ? index.lookupPrefix(arguments.get(1))
            : index.lookup(arguments.get(1));
    return Output.Rows.copyOf(found.model(), () -> found.stream().limit(limit));
  }

  private Output terms(Arguments arguments) {
    int limit = arguments.limit();
    List<List<Object>> terms = new ArrayList<>();
    index(arguments)
        .forEachTerm(
            arguments.option("--from").orElse(""),
            (term, rows) -> terms.size() < limit && terms.add(List.of(term, rows.size())));
    return new Output.Rows(Schema.of("term:s", "rows:i"), terms);
  }

  private Output analyze(Arguments arguments) {
    return new Output.Lines(
        "term", services.catalog().analyzer(arguments.get(0)).terms(arguments.get(1)));
  }

  private Index index(Arguments arguments) {
    return services.catalog().index(arguments.get(0));
  }
}
