package org.dee4j.analysis.kit;

import org.jspecify.annotations.Nullable;

/** What went wrong with one text. */
record Fault(String text, String detail, @Nullable Throwable cause) {
  static Fault thrown(String text, Throwable cause) {
    return new Fault(text, "it threw " + cause, cause);
  }

  AssertionError against(String rule) {
    return new AssertionError(
        "broken rule: an analyzer %s\n  text: %s\n  %s".formatted(rule, Quoting.of(text), detail),
        cause);
  }
}
