package org.dee4j.shell;

/** The options of {@code dee:share} and {@code dee:join}. */
final class ShareFlags {
  private ShareFlags() {}

  /** Adds those that both commands have. */
  static Command addTo(Command command) {
    return command
        .option("--private", "use a private socket, which needs no bus")
        .option("--address ADDRESS", "of the bus or socket: unix:path=FILE or unix:abstract=NAME")
        .option("--other-users", "a private socket that is open to other users")
        .option("--nats URL", "use NATS: nats://[TOKEN@|USER:PASSWORD@]HOST[:PORT], or tls://...")
        .option("--credentials FILE", "log in to NATS with a .creds file")
        .option("--ca FILE", "use TLS, and trust the certificates of this PEM file")
        .option("--cert FILE", "use TLS, and show the server this PEM certificate")
        .option("--key FILE", "the certificate's PEM key")
        .option("--copies N", "on how many NATS servers a new swarm is stored; 3 in a cluster")
        .option("--manual-flush", "keep edits back until dee:flush")
        .option("--timeout SECONDS", "how long this and each dee:flush may wait; 30 by default")
        .option(
            "--backlog MIB",
            "how much may wait while the swarm is away; by default 256, or a quarter of the heap");
  }
}
