package org.dee4j.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Where a sentence or a table says {@code Model.append} or {@code model.append}, there is one. */
class ApiNamesTest {
  private static final Pattern MEMBER =
      Pattern.compile("(?<![\\w./-])([A-Za-z]+)\\.(?!class)(\\w+)");

  private record Mention(String place, Class<?> type, String member) {
    boolean exists() {
      return Stream.of(
              Stream.of(type.getMethods()).map(Member::getName),
              Stream.of(type.getFields()).map(Member::getName),
              Stream.of(type.getClasses()).map(Class::getSimpleName))
          .anyMatch(names -> names.anyMatch(member::equals));
    }
  }

  @Test
  void theMembersThatTheManualNamesExist() {
    List<Mention> mentions =
        Page.all().stream()
            .flatMap(page -> page.spans().stream())
            .flatMap(
                span ->
                    MEMBER.matcher(span.text()).results().flatMap(m -> mention(span.place(), m)))
            .toList();

    assertThat(mentions).isNotEmpty();
    assertThat(mentions).filteredOn(mention -> !mention.exists()).isEmpty();
  }

  private static Stream<Mention> mention(String place, MatchResult match) {
    String word = match.group(1);
    String name = Character.toUpperCase(word.charAt(0)) + word.substring(1);
    return JavaExample.API_PACKAGES.stream()
        .flatMap(inPackage -> load(inPackage + "." + name).stream())
        .filter(type -> Modifier.isPublic(type.getModifiers()))
        .map(type -> new Mention(place, type, match.group(2)));
  }

  private static Optional<Class<?>> load(String name) {
    try {
      return Optional.of(Class.forName(name));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }
}
