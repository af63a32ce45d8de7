package org.dee4j.files;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;

/** Writes GVariant text, a tuple a line. */
final class TupleWriter implements RowWriter {
  private final List<ValueType> types;
  private final Writer out;

  TupleWriter(Schema schema, Writer out) {
    this.types = schema.types();
    this.out = out;
  }

  @Override
  public void write(List<?> row) throws IOException {
    out.write(ValueType.formatTuple(types, row));
    out.write('\n');
  }
}
