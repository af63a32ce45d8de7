package org.dee4j.nats.format;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dee4j.gvariant.internal.Packer;
import org.dee4j.gvariant.internal.Unpacker;
import org.jspecify.annotations.Nullable;

/**
 * Puts entries together from parts, between which those of other senders may come. What it holds
 * follows from the log alone, and goes into snapshots, so all replicas see the same entries.
 */
public final class Assembler {
  /** A sender whose next part has not come within this many messages has died. */
  private static final long PATIENCE = 100_000;

  private record Unfinished(long lastSequence, List<Part> parts) {}

  /** By sender; the one that has waited longest comes first. */
  private final Map<Long, Unfinished> unfinished = new LinkedHashMap<>();

  /** Takes the message with this sequence number, and returns the entry that it completes. */
  public @Nullable Entry add(long sequence, Part part) {
    forgetBefore(sequence - PATIENCE);
    Unfinished before = unfinished.remove(part.sender());
    List<Part> parts;
    if (part.isFirst()) {
      parts = new ArrayList<>(1);
    } else if (before != null && part.follows(before.parts().get(before.parts().size() - 1))) {
      parts = before.parts();
    } else {
      // A part was lost with its connection. The sender starts again.
      return null;
    }
    parts.add(part);
    if (part.isLast()) {
      return Entry.decode(Part.join(parts));
    }
    unfinished.put(part.sender(), new Unfinished(sequence, parts));
    return null;
  }

  public Assembler copy() {
    Assembler copy = new Assembler();
    unfinished.forEach(
        (sender, entry) ->
            copy.unfinished.put(
                sender, new Unfinished(entry.lastSequence(), new ArrayList<>(entry.parts()))));
    return copy;
  }

  void write(Packer out) {
    out.number(unfinished.size());
    for (Unfinished entry : unfinished.values()) {
      out.number(entry.lastSequence()).number(entry.parts().size());
      entry.parts().forEach(part -> out.blob(part.message()));
    }
  }

  static Assembler read(Unpacker in) {
    Assembler assembler = new Assembler();
    for (int entries = in.count(); entries > 0; entries--) {
      long lastSequence = in.number();
      for (int parts = in.count(); parts > 0; parts--) {
        assembler.add(lastSequence, Part.decode(in.blob()));
      }
    }
    return assembler;
  }

  private void forgetBefore(long sequence) {
    Iterator<Unfinished> oldestFirst = unfinished.values().iterator();
    while (oldestFirst.hasNext() && oldestFirst.next().lastSequence() < sequence) {
      oldestFirst.remove();
    }
  }
}
