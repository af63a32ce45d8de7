package org.dee4j.fuzz;

import java.util.List;
import java.util.stream.Stream;
import org.dee4j.model.Model;
import org.dee4j.model.Models;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;

/** The valid values from which seeds are made. */
public final class Samples {
  /** Every kind of value that D-Bus can carry. */
  public static final List<Variant> CARRIED =
      parse(
          "true",
          "byte 255",
          "int16 -32768",
          "uint16 65535",
          "-2147483648",
          "uint32 7",
          "int64 -9223372036854775808",
          "uint64 18446744073709551615",
          "handle 3",
          "-1.5e-300",
          "'Café \"東京\"\\n😀'",
          "objectpath '/org/example'",
          "signature 'a{sv}(ii)'",
          "<<['a', '']>>",
          "b'bytes'",
          "[[1.5, inf], []]",
          "(byte 1, 'two', (int64 3, false))",
          "{'size': <uint32 1>, 'tags': <['x']>}",
          "{1: ('a', 2.0)}");

  /** Those, and the kinds that it cannot. */
  public static final List<Variant> VALUES =
      Stream.concat(
              CARRIED.stream(),
              parse("@mmi just nothing", "[just 'a', nothing]", "[(), ()]", "{'k', <@ay []>}")
                  .stream())
          .toList();

  /** Columns of most kinds, with a field. */
  public static final Schema SCHEMA =
      Schema.of("name:s", "n:i", "big:t", "real:d", "ok:b", "path:o", "gap:mq", "more:a{sv}")
          .withField("more", "size", "u");

  private Samples() {}

  /** A row of {@link #SCHEMA} that differs for each number. */
  public static Object[] row(int number) {
    String text =
        "('é %d', -%<d, %<d, %<d.5, true, '/p', %<d, {'size': <uint32 %<d>, 'g': <@g 'ii'>})";
    return ValueType.parseTuple(SCHEMA.types(), text.formatted(number)).toArray();
  }

  /** A new model of {@link #SCHEMA} with three rows. */
  public static Model model(Models models) {
    Model model = models.create(SCHEMA);
    Stream.of(1, 2, 3).forEach(number -> model.append(row(number)));
    return model;
  }

  /** Makes each kind of edit in such a model, and none in any other. */
  public static void edit(Model model) {
    if (model.size() < 3 || !model.schema().types().equals(SCHEMA.types())) {
      return;
    }
    Row added = model.insert(1, row(4));
    model.set(model.rowAt(0), 0, "changed");
    model.move(added, 3);
    model.remove(model.rowAt(1));
    model.append(row(5));
  }

  /** A model's rows, to compare. */
  public static List<List<Object>> rowsOf(Model model) {
    return model.stream().map(Row::values).toList();
  }

  private static List<Variant> parse(String... texts) {
    return Stream.of(texts).map(Variant::parse).toList();
  }
}
