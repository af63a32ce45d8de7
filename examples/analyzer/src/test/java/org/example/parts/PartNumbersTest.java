package org.example.parts;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.dee4j.analysis.kit.AnalyzerCheck;
import org.junit.jupiter.api.Test;

class PartNumbersTest {
  private final PartNumbers analyzer = new PartNumbers();

  @Test
  void keepsTheRules() {
    AnalyzerCheck.of(analyzer).texts("SN74-HC595/N", "LM 317T").asYouType().verify();
  }

  @Test
  void findsANumberByItsMiddle() {
    assertTrue(AnalyzerCheck.finds(analyzer, "74 hc5", "SN74-HC595/N"));
    assertFalse(AnalyzerCheck.finds(analyzer, "hc74", "SN74-HC595/N"));
  }
}
