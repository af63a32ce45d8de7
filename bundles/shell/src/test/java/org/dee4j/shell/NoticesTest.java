package org.dee4j.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class NoticesTest extends TestShell {
  @Test
  void aGuessIsOneLineOfTextThatNamesItsOption() throws Exception {
    Files.writeString(folder.resolve("t.csv"), "Prices\033[2J\n\nname;n\na;1,234\n");
    assertThat(run("dee:load guessed t.csv --decimal comma"))
        .singleElement()
        .asString()
        .startsWith("warning: ")
        .contains("Prices\\u001b[2J", "--skip");
    assertThat(run("dee:load told t.csv --decimal point --skip 2; dee:rows told --format csv"))
        .containsExactly("name,n", "a,1234");
    assertThatThrownBy(() -> run("dee:load m t.csv --decimal dot"))
        .hasMessageContaining("point or comma");
  }

  @Test
  @Timeout(60)
  void progressIsDrawnInPlaceAndErased() throws Exception {
    CountDownLatch drawn = new CountDownLatch(1);
    ByteArrayOutputStream screen =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            drawn.countDown();
          }
        };
    try (Notices notices = new Notices(new PrintStream(screen, false, UTF_8), true)) {
      notices.progress(1, 4);
      notices.begin("loading");
      drawn.await();
    }
    assertThat(screen.toString(UTF_8)).matches("(\r *\rloading: 25% read, \\d+ s)+\r +\r");
  }
}
