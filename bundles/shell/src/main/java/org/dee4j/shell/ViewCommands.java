package org.dee4j.shell;

import java.io.IOException;
import java.util.List;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.dee4j.options.internal.ViewSyntax;
import org.dee4j.view.ViewBuilder;

/** The command that opens views. */
final class ViewCommands {
  private final Services services;

  ViewCommands(Services services) {
    this.services = services;
  }

  List<Command> all() {
    return List.of(
        Command.change("view NEW MODEL", "Opens a live view: filtered, sorted or both", this::view)
            .repeatedOption("--where COLUMN=VALUE", "only rows with this value")
            .repeatedOption("--regex COLUMN=PATTERN", "only rows whose text holds a match")
            .repeatedOption("--sort COLUMN", "order by this column")
            .option("--desc", "largest first")
            .option("--locale TAG", "order text as this language does, such as sv or de-AT"));
  }

  private void view(Arguments arguments) throws IOException {
    Model source = services.catalog().model(arguments.get(1));
    Schema schema = source.schema();
    ViewBuilder builder = services.views().get().of(source);
    ViewSyntax wanted = ViewSyntax.read(arguments, arguments.repeated("sort"));
    builder = wanted.filter(schema).map(builder::where).orElse(builder);
    builder = wanted.order(schema).map(builder::sortedBy).orElse(builder);
    services.addModel(arguments.get(0), builder::open);
  }
}
