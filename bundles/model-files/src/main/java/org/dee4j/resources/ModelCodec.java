package org.dee4j.resources;

import java.util.List;
import java.util.Map;
import org.dee4j.collections.internal.HeapBudget;
import org.dee4j.gvariant.internal.BinaryWriter;
import org.dee4j.gvariant.internal.Children;
import org.dee4j.gvariant.internal.Layout;
import org.dee4j.gvariant.internal.Slice;
import org.dee4j.model.ForwardingModel;
import org.dee4j.model.Model;
import org.dee4j.model.Models;
import org.dee4j.model.Schema;
import org.dee4j.model.Transaction;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.RowTable;
import org.dee4j.value.ValueType;
import org.dee4j.view.View;

/** Names models as libdee does, and reads any of them into a plain one. */
record ModelCodec(Models models) implements Codec<Model> {
  /** A libdee process knows the other classes only once it has used them. */
  static final String PLAIN_MODEL = "DeeSequenceModel";

  private static final ValueType FORM_WITHOUT_EXTRAS = ValueType.of("(asaav(tt))");

  @Override
  public Layout form() {
    return ModelWriter.FORM;
  }

  @Override
  public String typeName(Model model) {
    if (model instanceof Transaction) {
      return "DeeTransaction";
    }
    if (model instanceof View) {
      return "DeeFilterModel";
    }
    return model instanceof ForwardingModel ? "DeeProxyModel" : PLAIN_MODEL;
  }

  @Override
  public String storedTypeName(Model model) {
    return PLAIN_MODEL;
  }

  @Override
  public void write(Model model, BinaryWriter out) {
    ModelWriter.write(model, out);
  }

  /** Programs store models under the names of their own subclasses, too. */
  @Override
  public boolean answersTo(String typeName) {
    return true;
  }

  @Override
  public boolean reads(ValueType form) {
    return form.equals(form().type()) || form.equals(FORM_WITHOUT_EXTRAS);
  }

  @Override
  public Model read(Slice content) {
    Children parts = content.children();
    Schema unnamed = Schema.of(columnTypes(parts.next().children()));
    Children rows = parts.next().children();
    long seqnumBeforeRows = ((Number) ((List<?>) parts.next().value()).get(0)).longValue();
    Map<?, ?> extras = content.type().equals(FORM_WITHOUT_EXTRAS) ? Map.of() : extras(parts);

    Model model = models.create(SchemaExtras.apply(unnamed, extras));
    try {
      LiveModel live = LiveModel.of(model);
      live.writing(
          () -> {
            live.announcer().advance(seqnumBeforeRows);
            addRows(rows, live.table());
          });
    } catch (RuntimeException | OutOfMemoryError e) {
      model.close();
      throw e;
    }
    return model;
  }

  private static Map<?, ?> extras(Children parts) {
    return (Map<?, ?>) parts.next().value();
  }

  private static List<ValueType> columnTypes(Children signatures) {
    if (signatures.count() > Schema.MAX_COLUMNS) {
      throw new IllegalArgumentException(
          signatures.count() + " columns pass the limit of " + Schema.MAX_COLUMNS + " columns");
    }
    ValueType[] types = new ValueType[signatures.count()];
    for (int i = 0; i < types.length; i++) {
      types[i] = ValueType.of((String) signatures.next().value());
    }
    return List.of(types);
  }

  private static void addRows(Children rows, RowTable table) {
    Layout[] columns = table.schema().types().stream().map(Layout::of).toArray(Layout[]::new);
    HeapBudget heap = new HeapBudget();
    for (int position = 0; position < rows.count(); position++) {
      try {
        Slice row = rows.next();
        heap.addBytes(row.size());
        table.insert(position, cells(row.children(), columns));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("in row " + position + ", " + e.getMessage(), e);
      }
    }
  }

  private static Object[] cells(Children boxes, Layout[] columns) {
    if (boxes.count() != columns.length) {
      throw new IllegalArgumentException(
          "there are " + boxes.count() + " cells for " + columns.length + " columns");
    }
    Object[] cells = new Object[columns.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = boxes.next().unbox(columns[i]).value();
    }
    return cells;
  }
}
