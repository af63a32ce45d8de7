package org.dee4j.sharing;

import java.util.List;
import org.dee4j.model.Model;
import org.dee4j.model.PluginException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Shares models. A service.
 *
 * <pre>{@code
 * sharing.share(apps, "org.example.Apps");                      // in one process
 * Model apps = sharing.join(models.create(), "org.example.Apps").model();   // in another
 * }</pre>
 *
 * <p>The peers of one name are a swarm, and one of them leads: it puts all edits in one order. A
 * model with rows can only start a swarm, or take one over as its {@linkplain ShareOptions#asOwner
 * owner}. An empty one becomes a replica if there is a leader. A view can only lead, and is
 * leader-writable.
 */
@ProviderType
public interface Sharing {
  /** As {@link #share(Model, ShareOptions)}, with the default options. */
  default Share share(Model model, String swarm) {
    return share(model, ShareOptions.of(swarm));
  }

  /**
   * Shares a model, and returns when it is synchronized.
   *
   * @throws IllegalArgumentException for a bad name or address, or a model that cannot be carried
   * @throws SharingException if there is nothing to connect to, the model is refused, the time is
   *     up or the thread is interrupted; the model is then as it was
   * @throws PluginException if no sharing bundle is installed
   */
  Share share(Model model, ShareOptions options);

  /** As {@link #join(Model, ShareOptions)}, with the default options. */
  default Share join(Model model, String swarm) {
    return join(model, ShareOptions.of(swarm));
  }

  /** Makes an empty model a replica: shares it {@linkplain ShareOptions#asJoiner as a joiner}. */
  default Share join(Model model, ShareOptions options) {
    return share(model, options.asJoiner());
  }

  /**
   * As {@link #share(Model, ShareOptions)}, but returns at once, and keeps trying to connect. If
   * the model is refused, the share closes.
   */
  Share start(Model model, ShareOptions options);

  /** The model's open shares, with those that wait for their bundle to return. */
  List<Share> sharesOf(Model model);
}
