package org.dee4j.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.model.Column;
import org.dee4j.model.Schema;
import org.dee4j.value.Variant;

/** Writes an object a line: by themselves, or as the elements of one array. */
final class JsonWriter implements RowWriter {
  private final List<Column> columns;
  private final boolean array;
  private final boolean exact;
  private final JsonGenerator json;
  private boolean first = true;

  JsonWriter(Schema schema, Writer out, boolean array, boolean exact) throws IOException {
    this.columns = schema.columns();
    this.array = array;
    this.exact = exact;
    this.json =
        JsonRows.JSON
            .createGenerator(out)
            .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)
            .setRootValueSeparator(null);
  }

  @Override
  public void write(List<?> row) throws IOException {
    if (array) {
      json.writeRaw(first ? "[\n" : ",\n");
    }
    first = false;
    json.writeStartObject();
    for (Column column : columns) {
      json.writeFieldName(column.name());
      writeValue(row.get(column.index()));
    }
    json.writeEndObject();
    if (!array) {
      json.writeRaw('\n');
    }
    json.flush();
  }

  @Override
  public void finish() throws IOException {
    if (array) {
      json.writeRaw(first ? "[]\n" : "\n]\n");
    }
    json.flush();
  }

  private void writeValue(Object value) throws IOException {
    if (value instanceof Variant variant) {
      boolean plain = !exact || JsonVariants.isPlain(variant);
      writeValue(plain ? variant.value() : JsonVariants.spelledOut(variant));
    } else if (value instanceof Optional<?> maybe) {
      if (maybe.isPresent()) {
        writePresent(maybe.get());
      } else {
        json.writeNull();
      }
    } else if (value instanceof List<?> members) {
      json.writeStartArray();
      for (Object member : members) {
        writeValue(member);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> dictionary) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : dictionary.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        writeValue(entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      writeValue(List.of(entry.getKey(), entry.getValue()));
    } else {
      // Jackson writes a number that JSON lacks, such as NaN, as a string.
      json.writeObject(value);
    }
  }

  /** What a maybe holds must not come out as null, which is taken. */
  private void writePresent(Object value) throws IOException {
    if (exact && value instanceof Optional) {
      writeValue(List.of(value));
    } else if (exact && value instanceof Variant variant && variant.value() instanceof Optional) {
      writeValue(JsonVariants.spelledOut(variant));
    } else {
      writeValue(value);
    }
  }
}
