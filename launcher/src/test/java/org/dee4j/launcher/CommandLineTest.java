package org.dee4j.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @Test
  void theHomeIsTheOptionOrUnderTheXdgDataHome() {
    Map<String, String> xdg = Map.of("XDG_DATA_HOME", "/data", "HOME", "/user");
    assertThat(CommandLine.parse(List.of("--home", "h", "demo"), xdg))
        .isEqualTo(new CommandLine(Path.of("h"), List.of("demo")));
    assertThat(CommandLine.parse(List.of("--home=h"), xdg).home()).isEqualTo(Path.of("h"));
    assertThat(CommandLine.parse(List.of(), xdg).home()).isEqualTo(Path.of("/data/dee4j"));
    assertThat(CommandLine.parse(List.of(), Map.of("XDG_DATA_HOME", "", "HOME", "/user")).home())
        .isEqualTo(Path.of("/user/.local/share/dee4j"));
  }

  @ParameterizedTest
  @CsvSource({
    "--home,needs a folder",
    "-c,needs the commands",
    "--hom h,no option --hom",
    "demo --home h,goes first",
    "-c echo hi,quotes",
    "serve --home h,goes first",
    "attach --home h,goes first",
    "attach -c,needs the commands",
    "attach -c echo hi,quotes",
    "attach demo,cannot follow attach"
  })
  void misuseIsExplained(String line, String cause) {
    assertThatThrownBy(() -> CommandLine.parse(List.of(line.split(" ")), Map.of()))
        .hasMessageContaining(cause);
  }
}
