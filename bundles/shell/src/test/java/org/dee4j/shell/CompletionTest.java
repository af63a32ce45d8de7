package org.dee4j.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest extends TestShell {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dee:rows _                            | apps
      dee:search _                          | words
      dee:status _                          | apps words
      dee:set apps 0 _                      | name rating kind
      dee:index i apps name _               | name rating kind
      dee:index i apps --kind hash _        | name rating kind
      dee:view v apps --desc --where _      | name= rating= kind=
      dee:swap words --analyzer _           | folded key text
      dee:rows apps --l                     | --format --limit --help
      dee:rows apps --format _              | table csv tsv jsonl json gvariant
      dee:set nowhere 0 _                   | ''
      echo _                                | ''
      """)
  void offersWhatTheSyntaxAllows(String line, String offered) throws Exception {
    run("dee:index words apps name");
    List<String> words = List.of(line.replace("_", "").split(" ", -1));
    assertThat(String.join(" ", new Completion(commands, services).candidates(words)))
        .isEqualTo(offered);
  }
}
