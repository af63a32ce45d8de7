package org.dee4j.resources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.dee4j.model.ForwardingModel;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.model.Transaction;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResourceTypeTest extends ScratchResources {
  private static final ResourceType<URI> LINK =
      ResourceType.of("Link", "s", URI::toString, text -> URI.create((String) text));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "basic-types",
        "edited",
        "empty",
        "file-255",
        "file-257",
        "maybe",
        "names-and-fields",
        "nested",
        "non-ascii",
        "one-row",
        "rows-around-255"
      })
  void readsWhatLibdeeWroteAndWritesTheSameBytes(String name) throws Exception {
    List<?> printed = (List<?>) Variant.parse(new String(sample(name + ".txt"), UTF_8)).value();
    List<?> parts = (List<?>) ((Variant) printed.get(2)).value();

    Model model = modelType.parseExternal(sample(name));

    List<ValueType> types = model.schema().types();
    assertThat(types.stream().map(ValueType::toString).toList()).isEqualTo(parts.get(0));
    assertThat(model.stream().map(ResourceTypeTest::boxedCells).toList()).isEqualTo(parts.get(1));
    assertThat(model.seqnum()).isEqualTo(((Number) ((List<?>) parts.get(2)).get(1)).longValue());
    assertThat(modelType.externalize(model)).isEqualTo(sample(name));
  }

  @Test
  void namesViewsTransactionsAndProxiesAsLibdeeDoesAndReadsThemAsPlainModels() {
    Model model = letters();
    Model view = dee.views().of(model).where(row -> row.getString(0).equals("a")).open();
    Transaction edit = model.begin();
    edit.append("c", List.of());

    assertExternalized(model, "DeeSequenceModel", 3);
    assertExternalized(view, "DeeFilterModel", 2);
    assertExternalized(edit, "DeeTransaction", 4);
    assertExternalized(new ForwardingModel(model) {}, "DeeProxyModel", 3);
  }

  @Test
  void parsesWhatItSerialized() {
    Model model = letters();
    assertThat(modelType.form()).hasToString("(asaav(tt)a{sv})");
    assertSame(modelType.parse(modelType.serialize(model)), model);
  }

  @Test
  void readsTheOlderFormAndCountsTheSeqnumFromItsFirstNumber() {
    String older = "(['i'], [[<5>], [<6>]], (uint64 18446744073709551615, uint64 99))";
    for (Model model :
        List.of(
            modelType.parse(ValueType.of("(asaav(tt))"), bytesOf(older)),
            modelType.parseExternal(external("SomeProgramsModel", older)))) {
      assertThat(rows(model)).containsExactly(List.of(5), List.of(6));
      assertThat(model.seqnum()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'column-names': <['a']>}",
        "{'column-names': <[1, 2]>}",
        "{'column-names': <['a', 'a']>}",
        "{'unknown': <1>, 'fields': <[(uint32 1, 'size', 't')]>}"
      })
  void dropsNamesThatDoNotFitAndFieldsWithoutNames(String extras) {
    Model model =
        modelType.parse(bytesOf("(['s', 'a{sv}'], @aav [], @(tt) (0, 0), " + extras + ")"));
    assertThat(model.schema()).isEqualTo(Schema.of("s", "a{sv}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ['s']  | [[<'a'>], []] | []                       | in row 1, there are 0 cells for 1
          ['s']  | [[<1>]]       | []                       | does not hold the type s
          ['ii'] | []            | []                       | not a valid type
          ['*']  | []            | []                       | indefinite
          ['s']  | []            | [(4000000000, 'f', 's')] | column 4000000000
          ['s']  | []            | [(0, 'f', 's')]          | can have no field
          """)
  void refusesAModelThatContradictsItself(String types, String rows, String fields, String cause) {
    String extras = "{'column-names': <['a']>, 'fields': <@a(uss) " + fields + ">}";
    byte[] bytes = bytesOf("(" + types + ", @aav " + rows + ", @(tt) (0, 0), " + extras + ")");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> modelType.parse(bytes))
        .withMessageContaining(cause);
  }

  @Test
  void ignoresTheVersionAndHeadersThatItDoesNotKnow() {
    String headers = "{'Other': <1>, 'GType': <'DeeSequenceModel'>}";
    String content = "(['i'], [[<5>]], @(tt) (0, 1))";

    Model model =
        modelType.parseExternal(bytesOf("(uint32 9, " + headers + ", <" + content + ">)"));

    assertThat(rows(model)).containsExactly(List.of(5));
  }

  @Test
  void theFirstSeqnumWrapsWhereThereAreMoreRowsThanChanges() {
    String wrapped = "@(tt) (18446744073709551615, 1)";
    String extras = "{'column-names': <@as []>, 'fields': <@a(uss) []>}";
    byte[] bytes = bytesOf("(['i'], [[<5>], [<6>]], " + wrapped + ", " + extras + ")");

    assertThat(modelType.serialize(modelType.parse(bytes))).isEqualTo(bytes);
  }

  @Test
  void refusesContentOfAnotherForm() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> modelType.parseExternal(external("DeeSequenceModel", "(['i'],)")))
        .withMessageContaining("(as)");
  }

  @Test
  void refusesAModelWithNoSchema() {
    assertThatIllegalStateException()
        .isThrownBy(() -> modelType.serialize(dee.models().create()))
        .withMessageContaining("no schema");
  }

  @Test
  void serializesOneStateWhileAnotherThreadWrites() {
    Model model = dee.models().create(Schema.of("i"));
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 5000; i++) {
                model.appendAll(List.of(List.of(i), List.of(-i)));
              }
            });
    do {
      try (Model copy = modelType.parse(modelType.serialize(model))) {
        assertThat(copy.size()).isEven().isEqualTo(copy.seqnum());
      }
    } while (!writer.isDone());
    writer.join();
  }

  @Test
  void writesAndReadsAUsersOwnType() {
    URI uri = URI.create("urn:example:1");
    assertThat(LINK.parse(LINK.serialize(uri))).isEqualTo(uri);
    assertThat(LINK.externalize(uri)).isEqualTo(external("Link", "'urn:example:1'"));
    assertThat(LINK.parseExternal(LINK.externalize(uri))).isEqualTo(uri);
  }

  @Test
  void choosesAParserByNameAndForm() {
    ResourceType<URI> numbered =
        ResourceType.of("Link", "i", URI::getPort, number -> URI.create("urn:example:" + number));
    ResourceType<URI> either = LINK.orReading(numbered);

    assertThat(either.parseExternal(external("Link", "7"))).hasToString("urn:example:7");
    assertThat(either.parseExternal(external("Link", "'urn:a'"))).hasToString("urn:a");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> either.parseExternal(external("Note", "'urn:a'")))
        .withMessageContaining("no parser for a 'Note' of the form 's'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> either.parseExternal(bytesOf("(uint32 1, @a{sv} {}, <'urn:a'>)")))
        .withMessageContaining("GType");
  }

  private void assertExternalized(Model model, String typeName, int size) {
    byte[] bytes = modelType.externalize(model);
    assertThat(Envelope.open(bytes).typeName()).isEqualTo(typeName);
    Model copy = modelType.parseExternal(bytes);
    assertThat(copy.size()).isEqualTo(size);
    assertSame(copy, model);
  }

  private static void assertSame(Model copy, Model model) {
    assertThat(copy.schema()).isEqualTo(model.schema());
    assertThat(rows(copy)).isEqualTo(rows(model));
    assertThat(copy.seqnum()).isEqualTo(model.seqnum());
  }

  private static List<Variant> boxedCells(Row row) {
    return row.schema().columns().stream()
        .map(column -> Variant.of(column.type(), row.get(column.index())))
        .toList();
  }
}
