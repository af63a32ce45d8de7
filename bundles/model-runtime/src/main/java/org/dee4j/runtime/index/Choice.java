package org.dee4j.runtime.index;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dee4j.Catalog;
import org.dee4j.analysis.Analyzer;
import org.dee4j.runtime.internal.Handover;
import org.dee4j.runtime.plugins.Plugin;
import org.dee4j.runtime.plugins.Plugins;
import org.dee4j.spi.IndexKind;
import org.jspecify.annotations.Nullable;

/** The analyzer and kind that a user asked for: by name, or the analyzer as an object. */
record Choice(
    String analyzer, @Nullable Plugin<Analyzer> custom, @Nullable Handover handover, String kind) {
  static final Choice DEFAULT = new Choice("folded", null, null, "tree");

  Choice withAnalyzer(String name) {
    return new Choice(requireNonNull(name, "analyzer"), null, null, kind);
  }

  Choice withAnalyzer(Analyzer given) {
    Catalog.Plugin label = new Catalog.Plugin("custom", 0, given.getClass().getName());
    return new Choice(label.name(), new Plugin<>(given, label), Handover.ifWrapped(given), kind);
  }

  Choice withKind(String name) {
    return new Choice(analyzer, custom, handover, requireNonNull(name, "kind"));
  }

  /** What stands for the code that the user gave. */
  Stream<Object> callbacks() {
    return custom == null ? Stream.of() : Stream.of(custom.service(), handover);
  }

  /** The installed ways to meet this choice, the best first. */
  List<Setup> setups(Plugins plugins) {
    List<Plugin<IndexKind>> kinds = plugins.kinds().named(kind);
    return analyzers(plugins).stream()
        .flatMap(analyzer -> kinds.stream().map(kind -> new Setup(analyzer, kind)))
        .toList();
  }

  /** What is not installed, if anything. */
  Optional<String> missing(Plugins plugins) {
    if (analyzers(plugins).isEmpty()) {
      return Optional.of(plugins.analyzers().missing(analyzer));
    }
    return plugins.kinds().named(kind).isEmpty()
        ? Optional.of(plugins.kinds().missing(kind))
        : Optional.empty();
  }

  private List<Plugin<Analyzer>> analyzers(Plugins plugins) {
    return custom != null ? List.of(custom) : plugins.analyzers().named(analyzer);
  }
}
