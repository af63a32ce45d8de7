package org.dee4j.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KeyAnalyzerTest extends AnalyzerContract {
  KeyAnalyzerTest() {
    super("key", Map.of("", List.of(""), " İ, I ", List.of(" İ, I "), "ａｐｅ", List.of("ａｐｅ")));
  }

  @Test
  void findsByTheStartOfTheWholeTextAsWritten() {
    assertThat(finds("Big C", "Big Cat")).isTrue();
    assertThat(finds("big", "Big Cat")).isFalse();
    assertThat(finds("Cat", "Big Cat")).isFalse();
  }

  @Test
  void ordersTermsByTheirOwnCodePoints() {
    assertThat(analyzer.collationKey("ａｐｅ")).isEqualTo("ａｐｅ");
    assertThat(analyzer.compare("Ａ", "😀")).isNegative();
  }
}
