package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.index.Index;
import org.dee4j.model.ForwardingModel;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.model.Transaction;
import org.dee4j.value.ValueType;
import org.dee4j.view.MappedRows;
import org.dee4j.view.Mapping;
import org.junit.jupiter.api.Nested;

/** Runs the {@link ModelContract} on each kind of model. */
class EveryModelTest {
  @Nested
  class Memory extends ModelContract {
    @Override
    Model create(Schema schema) {
      return dee.models().create(schema);
    }
  }

  @Nested
  class Durable extends ModelContract {
    private int created;

    @Override
    Model create(Schema schema) {
      return dee.catalog().create("model " + created++, schema, "durable");
    }
  }

  @Nested
  class LateSchema extends ModelContract {
    @Override
    Model create(Schema schema) {
      Model model = dee.models().create();
      model.setSchema(schema);
      return model;
    }
  }

  @Nested
  class OutsidersBackend extends ModelContract {
    @Override
    Model create(Schema schema) {
      return dee.models().create(schema, "list");
    }
  }

  @Nested
  class HeldByTheRuntime extends ModelContract {
    @Override
    Model create(Schema schema) {
      Model model = dee.models().create(schema, "failing");
      addSamples(model, 3);
      model.clear();
      assertThat(dee.takeWarnings()).singleElement().asString().contains("out of room");
      return model;
    }
  }

  @Nested
  class Forwarding extends ModelContract {
    @Override
    Model create(Schema schema) {
      return new ForwardingModel(dee.models().create(schema)) {};
    }
  }

  @Nested
  class FilteredView extends ModelContract {
    @Override
    Model create(Schema schema) {
      return viewThatHidesRows(dee, schema);
    }
  }

  @Nested
  class SortedViewOfTies extends ModelContract {
    @Override
    Model create(Schema schema) {
      return dee.views().of(viewThatHidesRows(dee, schema)).sortedBy((a, b) -> 0).open();
    }
  }

  @Nested
  class SearchView extends ModelContract {
    @Override
    Model create(Schema schema) {
      Model source = dee.models().create(schema);
      Index index = dee.indexes().on(source, (row, texts) -> texts.accept("everything")).open();
      return dee.views().of(source).searching(index, "every").open();
    }
  }

  @Nested
  class HandMappedView extends ModelContract {
    @Override
    Model create(Schema schema) {
      Model source = dee.models().create(schema);
      return dee.views()
          .mapped(
              source,
              new Mapping() {
                @Override
                public void rowAdded(Row row, MappedRows view) {
                  view.insertInSourceOrder(row);
                }

                @Override
                public void rowMoved(Row row, MappedRows view) {
                  view.move(row, source.positionOf(row));
                }
              });
    }
  }

  @Nested
  class TransactionOverRemovedRows extends ModelContract {
    @Override
    Model create(Schema schema) {
      Transaction transaction = addSamples(dee.models().create(schema), 3).begin();
      transaction.clear();
      return transaction;
    }
  }

  @Nested
  class TransactionOnAView extends ModelContract {
    @Override
    Model create(Schema schema) {
      return viewThatHidesRows(dee, schema).begin();
    }
  }

  private static Model viewThatHidesRows(Fixture dee, Schema schema) {
    Model source = addSamples(dee.models().create(schema), 3);
    List<Row> hidden = source.rows(0, 3);
    return dee.views().of(source).where(row -> !hidden.contains(row)).open();
  }

  private static Model addSamples(Model model, int rows) {
    for (int i = 0; i < rows; i++) {
      model.append(model.schema().types().stream().map(EveryModelTest::sample).toArray());
    }
    return model;
  }

  private static Object sample(ValueType type) {
    List<Object> members = type.children().stream().map(EveryModelTest::sample).toList();
    return switch (type.kind()) {
      case BOOLEAN -> false;
      case OBJECT_PATH -> "/";
      case STRING, SIGNATURE -> "";
      case MAYBE -> Optional.empty();
      case ARRAY, TUPLE -> members;
      case ENTRY -> Map.entry(members.get(0), members.get(1));
      default -> 0;
    };
  }
}
