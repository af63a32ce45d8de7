package org.dee4j.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dee4j.model.Model;
import org.dee4j.options.internal.ShareSyntax;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.ShareStatus;
import org.dee4j.sharing.SharingException;
import org.dee4j.view.View;

/** Commands that share models with other processes. */
final class SharingCommands {
  private final Services services;

  SharingCommands(Services services) {
    this.services = services;
  }

  List<Command> all() {
    return List.of(
        ShareFlags.addTo(
            Command.change(
                    "share MODEL SWARM",
                    "Shares a model with other processes; a swarm is a name like org.example.Apps",
                    this::share)
                .option("--leader-writable", "let only the leader write")
                .option("--owner", "take the lead, and replace the swarm's rows with the model's")),
        ShareFlags.addTo(
            Command.change(
                "join NEW SWARM",
                "Creates a replica of a shared model; returns when it is synchronized",
                this::join)),
        Command.change(
            "unshare MODEL [SWARM]",
            "Leaves a swarm, or all of them; the rows stay",
            this::unshare),
        Command.export(
            "flush MODEL",
            "Waits until the edits so far are on disk and with the swarm",
            this::flush),
        Command.query("peers MODEL", "Lists the peers of a shared model", this::peers));
  }

  private void share(Arguments arguments) {
    services.sharing().share(model(arguments), ShareSyntax.read(arguments.get(1), arguments));
  }

  private void join(Arguments arguments) throws IOException {
    String name = arguments.get(0);
    ShareOptions options = ShareSyntax.read(arguments.get(1), arguments).asJoiner();
    services.requireFree(name);
    Model replica = services.models().create();
    try {
      services.sharing().share(replica, options);
      services.addModel(name, () -> replica);
    } catch (RuntimeException e) {
      replica.close();
      throw e;
    }
  }

  private void unshare(Arguments arguments) {
    List<Share> shares = services.sharing().sharesOf(model(arguments));
    String subject = "\"" + arguments.get(0) + "\"";
    if (shares.isEmpty()) {
      throw new IllegalArgumentException(subject + " is not shared; dee:models lists what is");
    }
    List<String> wanted = arguments.from(1);
    List<Share> leaving =
        shares.stream().filter(share -> wanted.isEmpty() || wanted.contains(swarm(share))).toList();
    if (leaving.isEmpty()) {
      throw new IllegalArgumentException(
          subject
              + " is not shared as "
              + wanted.get(0)
              + ", but as "
              + shares.stream().map(SharingCommands::swarm).collect(Collectors.joining(", ")));
    }
    leaving.forEach(Share::close);
  }

  /** A share tells of a rejection only once, so every failure is reported. */
  private void flush(Arguments arguments) throws InterruptedException {
    Model model = model(arguments);
    model.flush();
    List<Throwable> failures = new ArrayList<>();
    for (CompletableFuture<Void> flush : sharesBeneath(model).map(Share::flush).toList()) {
      try {
        flush.get();
      } catch (ExecutionException e) {
        failures.add(e.getCause());
      }
    }
    if (!failures.isEmpty()) {
      throw new SharingException(
          failures.stream().map(Throwable::getMessage).collect(Collectors.joining("; ")),
          failures.get(0));
    }
  }

  private Output peers(Arguments arguments) {
    return Output.Rows.of(
        List.of("name:s", "swarm:s", "leader:b", "self:b"),
        services.sharing().sharesOf(model(arguments)).stream().flatMap(SharingCommands::peersOf));
  }

  private static Stream<List<Object>> peersOf(Share share) {
    ShareStatus status = share.status();
    return status.peers().stream()
        .map(
            peer ->
                List.of(
                    peer,
                    swarm(share),
                    status.leader().filter(peer::equals).isPresent(),
                    status.self().filter(peer::equals).isPresent()));
  }

  /** An edit through a view lands in its source, so the source's shares carry it too. */
  private Stream<Share> sharesBeneath(Model model) {
    Stream<Share> own = services.sharing().sharesOf(model).stream();
    return model instanceof View view ? Stream.concat(sharesBeneath(view.source()), own) : own;
  }

  private Model model(Arguments arguments) {
    return services.catalog().model(arguments.get(0));
  }

  private static String swarm(Share share) {
    return share.options().swarm();
  }
}
