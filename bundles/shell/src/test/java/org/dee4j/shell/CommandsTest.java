package org.dee4j.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.dee4j.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest extends TestShell {
  @Test
  void textIsTakenAsTyped() throws Exception {
    run("dee:create m text:s");
    run(
        "dee:append m 007; dee:append m 1.10; dee:append m +1555; dee:append m null; dee:append m it\\'s");
    run("dee:append m -- --limit; dee:append m '--- a ---'; dee:append m 'cost $5 (50%)?'");
    assertThat(names("dee:rows m"))
        .containsExactly(
            "007", "1.10", "+1555", "null", "it's", "--limit", "--- a ---", "cost $5 (50%)?");
  }

  @Test
  void otherValuesAreGvariantText() throws Exception {
    run("dee:create m n:i tags:as gap:mb; dee:append m -5 \"['a', 'b']\" nothing");
    assertThat(run("dee:rows m --format=jsonl"))
        .containsExactly("{\"n\":-5,\"tags\":[\"a\",\"b\"],\"gap\":null}");
  }

  @Test
  void editsGoByPositionAndPrintNothing() throws Exception {
    assertThat(
            run(
                "dee:insert apps 0 First 1 x; dee:insert apps 99999999999 Last 1 x; dee:set apps 1 name Tar; dee:remove apps 2"))
        .isEmpty();
    assertThat(names("dee:rows apps")).containsExactly("First", "Tar", "apple pie", "Last");
    assertThat(names("dee:rows apps --limit 1")).containsExactly("First");
  }

  @Test
  void viewsFilterAndSort() throws Exception {
    run("dee:view plain apps --sort name; dee:view german apps --sort name --locale de_DE.UTF-8");
    run(
        "dee:view both apps --where kind=game --where rating=4.1; dee:view keys apps --sort kind --sort rating --desc");
    run("dee:view capitals apps --regex 'name=^\\p{Lu}'");
    assertThat(names("dee:rows plain")).containsExactly("Zip", "apple pie", "Ärger");
    assertThat(names("dee:rows german")).containsExactly("apple pie", "Ärger", "Zip");
    assertThat(names("dee:rows both")).containsExactly("apple pie");
    assertThat(names("dee:rows keys")).containsExactly("Zip", "apple pie", "Ärger");
    assertThat(names("dee:rows capitals")).containsExactly("Zip", "Ärger");
  }

  @Test
  void indexesAreQueriedSwappedAndClosed() throws Exception {
    run("dee:index words apps name kind");
    assertThat(names("dee:search words GA ar")).containsExactly("Ärger");
    assertThat(names("dee:lookup words ap --prefix")).containsExactly("apple pie");
    assertThat(run("dee:terms words --from game --limit 2 --format csv"))
        .containsExactly("term,rows", "game,2", "pie,1");
    run("dee:swap words --analyzer text");
    assertThat(run("dee:status words --format csv"))
        .containsExactly(
            "name,analyzer,kind,terms,rows,state,failedRows,problem",
            "words,text,tree,6,3,ready,0,");
    run("dee:close apps");
    assertThat(names("dee:indexes")).isEmpty();
  }

  @Test
  void savedRowsLoadIntoANewModel() throws Exception {
    run(
        "dee:save apps copy.txt --format tsv; dee:load copy copy.txt --delimiter tab --schema 'rating:s'");
    assertThat(run("dee:rows copy --limit 1 --format gvariant"))
        .containsExactly("('Zip', '4.5', 'tool')");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      dee:append apps Clock high tool           | column "rating"
      dee:append apps Clock                     | takes 3 values
      dee:append apps [a] 1 tool                | put it in quotes
      dee:append apps $unset 1 tool             | not set
      dee:set apps 0 stars 1                    | the columns are name:s
      dee:remove apps 3                         | no row 3; its positions are 0 to 2
      dee:remove apps -1                        | not "-1"
      dee:remove apps                           | POSITION is missing
      dee:clear apps now                        | "now" is one word too many
      dee:rows apps --top 3                     | usage: dee:rows MODEL [--format FORMAT] [--limit N]
      dee:rows apps --limit                     | --limit needs its N
      dee:rows apps --limit 1 --limit 2         | given twice
      dee:rows apps --format xml                | the formats are table, csv
      dee:create apps a:s                       | is taken
      dee:create m a:s --backend tape           | tape
      dee:load m missing.csv                    | no such file
      dee:load m apps.csv --schema name:i       | line 2, column "name"
      dee:load apps apps.csv --schema name:s    | the model has
      dee:load m apps.csv --encoding klingon    | no encoding "klingon"
      dee:view v apps --desc                    | --desc goes with --sort
      dee:view v apps --where kind              | takes a column
      dee:view v apps --regex 'name=('          | malformed
      dee:view v apps --sort name --locale xyzq | no locale
      dee:view v apps --sort rating --locale de | needs text
      dee:index i apps name --analyzer klingon  | folded
      dee:swap apps --analyzer text             | is no index
      dee:swap apps                             | exactly one
      dee:status nowhere                        | there are apps
      """)
  void badInputNamesItsCauseAndChangesNothing(String command, String cause) throws Exception {
    List<String> before = run("dee:models; dee:indexes");
    assertThatThrownBy(() -> run(command)).hasMessageContaining(cause);
    assertThat(run("dee:models; dee:indexes")).isEqualTo(before);
  }

  @Test
  void everyCommandExplainsItselfAndItsOptions() throws Exception {
    String list = String.join("\n", run("dee:help"));
    for (Command command : commands.all()) {
      String help = String.join("\n", run(command.qualifiedName() + " --help"));
      assertThat(list).contains(command.syntax());
      assertThat(help).contains(command.summary());
      command.options().forEach(option -> assertThat(help).contains(option.name()));
    }
  }

  @Test
  void watchPrintsEachChangeUntilTheModelCloses() throws Exception {
    run("dee:view best apps --sort rating");
    CompletableFuture<Void> watch =
        CompletableFuture.runAsync(
            () -> {
              try {
                session.execute("dee:watch best");
              } catch (Exception e) {
                throw new IllegalStateException(e);
              }
            });
    await().until(() -> out.toString(UTF_8).startsWith("event"));
    Model apps = dee.catalog().model("apps");
    apps.set(apps.rowAt(0), "rating", 1.0);
    apps.remove(apps.append("New\n", 5.0, "tool"));
    apps.close();
    watch.get(1, TimeUnit.MINUTES);
    assertThat(out.toString(UTF_8).replaceAll(" +", " ").lines().skip(1))
        .containsExactly(
            "moved 0 2 name=Zip rating=1.0 kind=tool",
            "changed 0 name=Zip rating=1.0 kind=tool",
            "added 3 name=New\\n rating=5.0 kind=tool",
            "removed 3 name=New\\n rating=5.0 kind=tool");
  }
}
