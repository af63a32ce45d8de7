package org.dee4j.configuration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CfgSyntaxTest {
  private static Map<String, String> parse(String text) {
    return CfgSyntax.parse(text.getBytes(UTF_8));
  }

  @Test
  void takesValuesAsTheyAreWritten() {
    assertThat(
            parse("\uFEFFa = \\d+\\.\\b${x}\r\n# note\r\n\r\n  b=kind=Café # 1  \r\nc = C:\\users"))
        .isEqualTo(Map.of("a", "\\d+\\.\\b${x}", "b", "kind=Café # 1", "c", "C:\\users"));
  }

  @Test
  void joinsLinesAndKeepsEscapedBlanks() {
    assertThat(parse("a = x, \\\n    y\nb = \\ \nc = z\\\\\n"))
        .isEqualTo(Map.of("a", "x, y", "b", " ", "c", "z\\"));
  }

  @Test
  void readsWhatAWriterOfPropertiesHasEscaped() throws IOException {
    Random random = new Random(1);
    int[] alphabet = "\\\\du0=:#!\" é$€😀".codePoints().toArray();
    for (int round = 0; round < 500; round++) {
      int[] picked = random.ints(8, 0, alphabet.length).map(i -> alphabet[i]).toArray();
      String value = new String(picked, 0, picked.length) + "x";
      Properties properties = new Properties();
      properties.setProperty("regex", value);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      properties.store(out, null);
      assertThat(CfgSyntax.parse(out.toByteArray())).isEqualTo(Map.of("regex", value));
    }
  }

  @Test
  void refusesOtherEncodings() {
    for (Charset charset : List.of(ISO_8859_1, UTF_16, Charset.forName("UTF-16LE"))) {
      assertThatThrownBy(() -> CfgSyntax.parse("a = Café x".getBytes(charset)))
          .hasMessageContaining("not UTF-8");
    }
  }

  @Test
  void namesTheLineOfAFaultAndQuotesNothingOfIt() {
    assertThatThrownBy(() -> parse("a = 1\nhunter2"))
        .hasMessage("line 2 is not of the form key = value");
    assertThatThrownBy(() -> parse("a = 1\\")).hasMessageContaining("line 1 ends in a backslash");
    assertThatThrownBy(() -> parse("a = 1\n\na = 2"))
        .hasMessageContaining("line 3 repeats the key \"a\"");
  }
}
