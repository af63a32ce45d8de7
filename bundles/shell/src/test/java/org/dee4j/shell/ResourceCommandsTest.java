package org.dee4j.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.util.List;
import org.dee4j.resources.Resources;
import org.junit.jupiter.api.Test;

class ResourceCommandsTest extends TestShell {
  private final ResourceCommands inScratch =
      new ResourceCommands(services, () -> Resources.in(folder.resolve("resources")));

  @Test
  void restoresWhatWasStoredAndOffersItsName() throws Exception {
    assertThat(inScratch.names()).isEmpty();
    run("dee:view games apps --where kind=game");
    call("store", "games", "org.example.games");
    call("restore", "again", "org.example.games");

    assertThat(run("dee:rows again")).hasSize(3).isEqualTo(run("dee:rows games"));
    assertThat(inScratch.names()).containsExactly("org.example.games");
  }

  @Test
  void namesAMissingOrCorruptResourceAndCreatesNoModel() throws Exception {
    assertThatThrownBy(() -> call("restore", "m", "junk"))
        .hasMessageContaining("no resource \"junk\"");
    Files.writeString(Files.createDirectory(folder.resolve("resources")).resolve("junk"), "text");
    assertThatThrownBy(() -> call("restore", "m", "junk"))
        .hasMessageContainingAll("\"junk\"", "corrupt");
    assertThat(services.names()).containsExactly("apps");
  }

  private void call(String name, String... arguments) throws Exception {
    Command command =
        inScratch.all().stream().filter(c -> c.name().equals(name)).findFirst().orElseThrow();
    command
        .action()
        .run(new Arguments(command, List.of(arguments), folder, new Notices(System.err, false)));
  }
}
