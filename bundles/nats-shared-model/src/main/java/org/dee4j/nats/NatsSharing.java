package org.dee4j.nats;

import java.util.List;
import org.dee4j.model.Model;
import org.dee4j.nats.server.LogStream;
import org.dee4j.replication.share.internal.ReplicatedShare;
import org.dee4j.replication.share.internal.SwarmNames;
import org.dee4j.runtime.internal.ProvidedShare;
import org.dee4j.runtime.internal.ShareProvider;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.spi.DeeName;
import org.osgi.service.component.annotations.Component;

/** Starts shares on NATS. No class of jnats is loaded until the first. */
@Component
@DeeName("nats")
public final class NatsSharing implements ShareProvider {
  @Override
  public ProvidedShare start(Model model, ShareOptions options, Outset outset) {
    SwarmNames.check(options.swarm(), LogStream.MAX_NAME_LENGTH);
    if (options.isPrivateSocket() || options.admitsOtherUsers()) {
      throw new IllegalArgumentException("a share is on NATS or on a private socket, not on both");
    }
    return ReplicatedShare.start(model, options, outset, List.of(), LogPeer::new);
  }
}
