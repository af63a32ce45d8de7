package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.dee4j.itests.Fixture.names;

import java.util.ServiceLoader;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.spi.IndexKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Plug-ins that a program without OSGi installs itself. */
class InstallTest {
  @RegisterExtension final Fixture dee = new Fixture();
  private final Model model = dee.items("Red Apple", "Pear");

  @Test
  void anAnalyzerTakesOverTheIndexesOfItsName() {
    Index index = dee.indexes().on(model, "name").open();
    dee.instance().installAnalyzer("folded", (text, tokens) -> tokens.accept("first"));
    await().until(() -> index.count("first") == 2);
    dee.instance().installAnalyzer("folded", (text, tokens) -> tokens.accept("second"));
    await().until(() -> index.count("second") == 2);
  }

  @Test
  void aBackEndAndAKindCanBeChosenByTheirNames() {
    dee.instance().installBackend("mine", new ListBackend());
    dee.instance().installIndexKind("mine", ServiceLoader.load(IndexKind.class).iterator().next());
    model.swapBackend("mine");
    Index index = dee.indexes().on(model, "name").kind("mine").open();
    assertThat(model.backend()).isEqualTo("mine");
    assertThat(index.status().kind()).isEqualTo("mine");
    assertThat(names(index.lookup("pear"))).containsExactly("Pear");
  }

  @Test
  void aBlankNameIsRefused() {
    assertThatThrownBy(() -> dee.instance().installBackend(" ", new ListBackend()))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
