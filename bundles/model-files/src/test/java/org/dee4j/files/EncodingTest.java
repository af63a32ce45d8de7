package org.dee4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.dee4j.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest extends Folder {
  @ParameterizedTest
  @CsvSource({
    "windows-1252, Café Müsli",
    "windows-1252, Größe à 5 € – “gut”",
    "windows-1252, crème brûlée São João año",
    "windows-1250, Příliš žluťoučký kůň",
    "windows-1250, Łódź mąka część",
    "windows-1254, Çağrı ışık İstanbul",
    "windows-1251, Москва и красная площадь",
    "windows-1253, Καλημέρα από την Αθήνα",
    "GBK, 北京市 中华人民共和国",
    "GBK, 北京 长城 饭店",
    "windows-31j, 東京のカフェです",
    "x-windows-949, 서울특별시 강남구",
    "UTF-16LE, Café",
    "UTF-16BE, 北京市一中"
  })
  void anUnmarkedEncodingIsGuessedWithAWarning(String encoding, String text) throws IOException {
    byte[] content = ("name,n\n" + text + ",1\n").getBytes(encoding);
    Model model = load(Files.write(folder.resolve("t.csv"), content), defaults);
    assertThat(rows(model)).containsExactly(List.of(text, 1L));
    assertThat(warnings).singleElement().asString().contains(encoding, "--encoding");
  }

  @Test
  void aCodePageMayFirstShowLate() throws IOException {
    Model model = load(endingInLatin1("1,a\n"), defaults);
    assertThat(model.rowAt(30_000).getString("name")).isEqualTo("Café");
  }

  @Test
  void aStrayByteInUtf8IsFoundOnItsLine() {
    assertThatThrownBy(() -> load(endingInLatin1("1,ü\n"), defaults))
        .hasMessageContainingAll("line 30002, column \"name\"", "not UTF-8", "--encoding");
    assertThatThrownBy(() -> load(endingInLatin1("1,a\n"), defaults.withEncoding(UTF_8)))
        .hasMessageContaining("line 30002");
  }

  @Test
  void charactersSurviveTheEdgesOfBuffers() throws IOException {
    Model model = load("t.csv", "name\n" + "aé😀\r\n".repeat(70_000));
    assertThat(rows(model)).hasSize(70_000).allMatch(List.of("aé😀")::equals);
    assertThat(warnings).isEmpty();
  }

  @Test
  void anyMixOfScriptsIsDecodedAsTheJdkDoes() throws IOException {
    Random random = new Random(5);
    List<String> pieces = List.of("a", "plain ascii text", "é", "北京市北京市北京市", "😀");
    for (int round = 0; round < 200; round++) {
      String text =
          random
              .ints(round < 195 ? 1 + round % 20 : 30_000, 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      assertThat(load("t.csv", "name\n" + text).rowAt(0).getString(0)).isEqualTo(text);
    }
  }

  @Test
  void aFileCutInsideACharacterIsRefused() throws IOException {
    for (int length = 0; length < 40; length++) {
      byte[] whole = ("name\n" + "é".repeat(2 + length) + "😀").getBytes(UTF_8);
      Path file = Files.write(folder.resolve("t.csv"), Arrays.copyOf(whole, whole.length - 1));
      assertThatThrownBy(() -> load(file, defaults)).hasMessageContainingAll("line 2", "not UTF-8");
    }
  }

  private Path endingInLatin1(String row) throws IOException {
    Path file = file("t.csv", "n,name\n" + row.repeat(30_000));
    return Files.write(file, "2,Café\n".getBytes(ISO_8859_1), StandardOpenOption.APPEND);
  }
}
