package org.dee4j.analysis.kit;

import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.Query;

/** What must hold for each text, the most basic first. */
enum Rule {
  ANY_TEXT("takes any text"),
  REPEATABLE("gives the same answers each time"),
  REENTRANT("can be called from its own consumer"),
  ANY_LOCALE("ignores the default locale"),
  FINDS_ITSELF("finds a text by that text"),
  FINDS_WHOLE_TERMS("finds a text by that text in a hash index"),
  NORMAL_FORMS("gives the same terms in each normal form"),
  AS_YOU_TYPE("finds a text by each leading part of it");

  /** Those with case rules or digits of their own. */
  private static final List<Locale> LOCALES =
      Stream.of("tr-TR", "lt-LT", "ar-EG", "en-US").map(Locale::forLanguageTag).toList();

  private static final Pattern MARK = Pattern.compile("\\p{M}");

  private final String wording;

  Rule(String wording) {
    this.wording = wording;
  }

  void check(Analyzer analyzer, String text) {
    Optional<Fault> fault = fault(analyzer, text);
    if (fault.isPresent()) {
      throw shrunk(analyzer, fault.get()).against(wording);
    }
  }

  /** Takes characters out of the text for as long as it still breaks the rule. */
  private Fault shrunk(Analyzer analyzer, Fault found) {
    Fault least = found;
    for (int at = 0; at < least.text().length(); ) {
      String text = least.text();
      int next = text.offsetByCodePoints(at, 1);
      Optional<Fault> shorter = fault(analyzer, text.substring(0, at) + text.substring(next));
      least = shorter.orElse(least);
      at = shorter.isPresent() ? 0 : next;
    }
    return least;
  }

  private Optional<Fault> fault(Analyzer analyzer, String text) {
    try {
      return breach(analyzer, text).map(detail -> new Fault(text, detail, null));
    } catch (RuntimeException | StackOverflowError e) {
      return Optional.of(Fault.thrown(text, e));
    }
  }

  private Optional<String> breach(Analyzer analyzer, String text) {
    Answers answers = Answers.of(analyzer, text);
    return switch (this) {
      case ANY_TEXT -> Optional.empty();
      case REPEATABLE -> difference("the second time", answers, Answers.of(analyzer, text));
      case REENTRANT -> whenReentered(analyzer, text, answers.terms());
      case ANY_LOCALE -> inOtherLocales(analyzer, text, answers);
      case FINDS_ITSELF -> miss(text, answers.query(), answers.terms(), Matching::byPrefixes);
      case FINDS_WHOLE_TERMS ->
          miss(text, answers.query(), answers.terms(), Matching::byWholeTerms);
      case NORMAL_FORMS ->
          inForm(Form.NFC, analyzer, text, answers.terms())
              .or(() -> inForm(Form.NFD, analyzer, text, answers.terms()));
      case AS_YOU_TYPE -> whileTyping(analyzer, text, answers.terms());
    };
  }

  private static Optional<String> whenReentered(
      Analyzer analyzer, String text, List<String> terms) {
    List<String> passed = new ArrayList<>();
    analyzer.analyze(
        text,
        term -> {
          // An analyzer whose position is reset by each inner call would never end.
          if (passed.size() <= terms.size()) {
            analyzer.terms("Another text, 2");
          }
          passed.add(term.toString());
        });
    return difference("with such a call for each term", terms, passed);
  }

  private static Optional<String> inOtherLocales(Analyzer analyzer, String text, Answers answers) {
    Locale general = Locale.getDefault();
    Locale display = Locale.getDefault(Locale.Category.DISPLAY);
    Locale format = Locale.getDefault(Locale.Category.FORMAT);
    try {
      for (Locale locale : LOCALES) {
        Locale.setDefault(locale);
        Optional<String> found = difference("in " + locale, answers, Answers.of(analyzer, text));
        if (found.isPresent()) {
          return found;
        }
      }
      return Optional.empty();
    } finally {
      Locale.setDefault(general);
      Locale.setDefault(Locale.Category.DISPLAY, display);
      Locale.setDefault(Locale.Category.FORMAT, format);
    }
  }

  private static Optional<String> inForm(
      Form form, Analyzer analyzer, String text, List<String> terms) {
    return difference("in " + form, terms, analyzer.terms(Normalizer.normalize(text, form)));
  }

  private static Optional<String> whileTyping(Analyzer analyzer, String text, List<String> terms) {
    for (int end = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      if (!MARK.matcher(text).region(end, text.length()).lookingAt()) {
        String typed = text.substring(0, end);
        Optional<String> found = miss(typed, analyzer.query(typed), terms, Matching::byPrefixes);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> miss(
      String typed, Query query, List<String> terms, BiPredicate<Query, List<String>> matching) {
    return matching.test(query, terms)
        ? Optional.empty()
        : Optional.of(
            "%s asks for %s, but the terms are %s"
                .formatted(Quoting.of(typed), Quoting.of(query), Quoting.of(terms)));
  }

  private static Optional<String> difference(String when, Answers expected, Answers actual) {
    return expected.equals(actual)
        ? Optional.empty()
        : Optional.of(when + ", " + expected.contrast(actual));
  }

  private static Optional<String> difference(String when, List<String> terms, List<String> actual) {
    return terms.equals(actual)
        ? Optional.empty()
        : Optional.of(
            "%s, the terms are %s, not %s".formatted(when, Quoting.of(actual), Quoting.of(terms)));
  }
}
