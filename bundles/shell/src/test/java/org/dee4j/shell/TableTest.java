package org.dee4j.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.dee4j.model.Model;
import org.junit.jupiter.api.Test;

class TableTest extends TestShell {
  @Test
  void alignsWideAndCombiningCharactersAndEscapesControls() throws Exception {
    run("dee:create m text:s n:mi");
    Model model = dee.catalog().model("m");
    model.append("日本語", 1);
    model.append("e\u0301", 200);
    model.append("😀⭐", -3);
    model.append("a\033b", 4);
    model.append("a\nb", null);
    assertThat(run("dee:rows m"))
        .containsExactly(
            "text        n",
            "日本語      1",
            "e\u0301         200",
            "😀⭐       -3",
            "a\\u001bb    4",
            "a\\nb");
  }

  @Test
  void dataFormatsAreEscapedOnlyOnAScreen() throws Exception {
    run("dee:create m text:s");
    dee.catalog().model("m").append("\033[2J");
    assertThat(run("dee:rows m --format csv")).containsExactly("text", "\033[2J");
    session.put(".screen", true);
    assertThat(run("dee:rows m --format csv")).containsExactly("text", "\\u001b[2J");
  }
}
