package org.dee4j.sharing;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where and how a model is shared. Immutable: each {@code as} or {@code with} gives new options.
 */
public final class ShareOptions {
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);

  /** A bound that the heap cannot hold would bound nothing. */
  private static final long DEFAULT_BACKLOG_LIMIT =
      Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4);

  private static final long LONGEST_TIMEOUT_DAYS = 366;

  private enum Flag {
    OWNER,
    JOINER,
    LEADER_WRITABLE,
    MANUAL_FLUSH,
    PRIVATE_SOCKET,
    OTHER_USERS
  }

  private final String swarm;
  private final @Nullable String address;
  private final @Nullable NatsOptions nats;
  private final Set<Flag> flags;
  private final Duration timeout;
  private final long backlogLimit;

  private ShareOptions(
      String swarm,
      @Nullable String address,
      @Nullable NatsOptions nats,
      Set<Flag> flags,
      Duration timeout,
      long backlogLimit) {
    this.swarm = swarm;
    this.address = address;
    this.nats = nats;
    this.flags = flags;
    this.timeout = timeout;
    this.backlogLimit = backlogLimit;
  }

  /**
   * The defaults for a swarm such as {@code org.example.Apps}: on the session bus or, where there
   * is none, a private socket; any peer writes; edits are sent as soon as they are made.
   */
  public static ShareOptions of(String swarm) {
    return new ShareOptions(
        requireNonNull(swarm, "swarm"),
        null,
        null,
        Set.of(),
        DEFAULT_TIMEOUT,
        DEFAULT_BACKLOG_LIMIT);
  }

  /**
   * Takes the lead from a leader that is no owner, and replaces the swarm's rows with the model's.
   */
  public ShareOptions asOwner() {
    return with(Flag.OWNER);
  }

  /** Never serves a private socket. On a bus, a joiner that finds no leader still leads. */
  public ShareOptions asJoiner() {
    return with(Flag.JOINER);
  }

  /** Lets only the leader write. */
  public ShareOptions asLeaderWritable() {
    return with(Flag.LEADER_WRITABLE);
  }

  /** Keeps edits back until {@link Share#flush}, so that other peers see them as one changeset. */
  public ShareOptions withManualFlush() {
    return with(Flag.MANUAL_FLUSH);
  }

  /** Uses a private socket, which needs no bus. The first peer to listen on it leads for good. */
  public ShareOptions withPrivateSocket() {
    return with(Flag.PRIVATE_SOCKET);
  }

  /** Admits other users to a private socket, and leaves the user out of its default address. */
  public ShareOptions withOtherUsers() {
    return with(Flag.OTHER_USERS);
  }

  /**
   * The address of the bus or private socket, {@code unix:path=...} or {@code unix:abstract=...};
   * or of a NATS server, as {@code nats://...} or {@code tls://...}, which {@link NatsOptions#of}
   * reads.
   */
  public ShareOptions withAddress(String address) {
    return requireNonNull(address, "address").contains("://") && !address.startsWith("unix:")
        ? withNats(NatsOptions.of(address))
        : new ShareOptions(swarm, address, null, flags, timeout, backlogLimit);
  }

  /** Shares between machines, through NATS JetStream, in place of any other address. */
  public ShareOptions withNats(NatsOptions nats) {
    return new ShareOptions(
        swarm, requireNonNull(nats, "nats").toString(), nats, flags, timeout, backlogLimit);
  }

  /** How long opening and flushing may take. The default is 30 seconds. */
  public ShareOptions withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero() || timeout.toDays() > LONGEST_TIMEOUT_DAYS) {
      throw new IllegalArgumentException(
          "the timeout must be positive and a year at most, not " + timeout);
    }
    return new ShareOptions(swarm, address, nats, flags, timeout, backlogLimit);
  }

  /**
   * About how many bytes of edits may wait. Past that, a writer is held back after each write until
   * there is room, for the timeout at most; while the share is not synchronized, writes are
   * refused. Also how many unsent bytes a private socket's server keeps for a client, which is then
   * dropped and clones again. The default is 256 MiB, or a quarter of the heap if that is less.
   */
  public ShareOptions withBacklogLimit(long bytes) {
    if (bytes <= 0) {
      throw new IllegalArgumentException("the backlog limit must be positive, not " + bytes);
    }
    return new ShareOptions(swarm, address, nats, flags, timeout, bytes);
  }

  public String swarm() {
    return swarm;
  }

  public Optional<NatsOptions> nats() {
    return Optional.ofNullable(nats);
  }

  /** The address, which never holds a secret. */
  public Optional<String> address() {
    return Optional.ofNullable(address);
  }

  public boolean isOwner() {
    return flags.contains(Flag.OWNER);
  }

  public boolean isJoiner() {
    return flags.contains(Flag.JOINER);
  }

  public boolean isLeaderWritable() {
    return flags.contains(Flag.LEADER_WRITABLE);
  }

  public boolean isManualFlush() {
    return flags.contains(Flag.MANUAL_FLUSH);
  }

  public boolean isPrivateSocket() {
    return flags.contains(Flag.PRIVATE_SOCKET);
  }

  public boolean admitsOtherUsers() {
    return flags.contains(Flag.OTHER_USERS);
  }

  public Duration timeout() {
    return timeout;
  }

  public long backlogLimit() {
    return backlogLimit;
  }

  /** The swarm, the address and the flags that are set. It holds no secret. */
  @Override
  public String toString() {
    return swarm + (address == null ? "" : " at " + address) + (flags.isEmpty() ? "" : " " + flags);
  }

  private ShareOptions with(Flag flag) {
    Set<Flag> more = EnumSet.of(flag);
    more.addAll(flags);
    return new ShareOptions(swarm, address, nats, more, timeout, backlogLimit);
  }
}
