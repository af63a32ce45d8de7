package org.dee4j.files;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/** A column of CSV or TSV as it was written: packed while all is plain numbers, and else text. */
final class CellColumn {
  private static final int SHARED_SLOTS = 512;
  private static final int LONGEST_SHARED = 32;
  private static final int TRIAL_ROWS = 4096;

  private @Nullable PlainNumbers numbers = new PlainNumbers();
  private final ObjectList texts = new ObjectList();

  /** Recent texts, so that a column of few values holds each once. Dropped if few repeat. */
  private @Nullable String @Nullable [] shared = new String[SHARED_SLOTS];

  private int repeats;
  private int longest;

  int size() {
    return numbers == null ? texts.size() : numbers.size();
  }

  void addEmpty() {
    if (numbers == null) {
      texts.add(null);
    } else {
      numbers.addEmpty();
    }
  }

  void add(Line line, int index) {
    int start = line.start(index);
    int end = line.end(index);
    if (start == end && !line.isQuoted(index)) {
      addEmpty();
    } else if (numbers == null
        || start == end
        || !(numbers.tryAdd(line.chars(), start, end) || numbers.tryAddOdd(line.text(index)))) {
      unpack();
      longest = Math.max(longest, end - start);
      texts.add(share(line.text(index)));
    }
  }

  /** The cell as it was written, or null if it is empty and unquoted. */
  @Nullable String text(int row) {
    return numbers == null ? (String) texts.get(row) : numbers.text(row);
  }

  /** Rows that between them show all that the column says about its type, in order. */
  IntStream tellingRows() {
    return numbers == null ? IntStream.range(0, size()) : numbers.tellingRows();
  }

  boolean isBlank() {
    return tellingRows().mapToObj(this::text).allMatch(text -> text == null || text.isBlank());
  }

  /** The stored values, if the column can give them without parsing or checking each cell. */
  Optional<IntFunction<Object>> ready(ValueType type, DecimalMark mark) {
    // The reader has refused what is no Unicode, and a character takes three bytes at most.
    if (type.kind() == ValueType.Kind.STRING && longest <= ValueType.MAX_BYTES / 3) {
      unpack();
      return Optional.of(
          row -> {
            Object text = texts.get(row);
            return text == null ? "" : text;
          });
    }
    return numbers == null ? Optional.empty() : numbers.as(type, mark);
  }

  private void unpack() {
    PlainNumbers packed = numbers;
    if (packed != null) {
      numbers = null;
      for (int row = 0; row < packed.size(); row++) {
        texts.add(packed.text(row));
      }
    }
  }

  private String share(String text) {
    @Nullable String[] recent = shared;
    if (recent == null || text.length() > LONGEST_SHARED) {
      return text;
    }
    int slot = text.hashCode() & (SHARED_SLOTS - 1);
    String known = recent[slot];
    if (known != null && known.equals(text)) {
      repeats++;
      return known;
    }
    recent[slot] = text;
    if (texts.size() > TRIAL_ROWS && repeats < texts.size() / 4) {
      shared = null;
    }
    return text;
  }
}
