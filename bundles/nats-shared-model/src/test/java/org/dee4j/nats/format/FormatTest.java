package org.dee4j.nats.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Edit;
import org.dee4j.replication.internal.Ledger;
import org.dee4j.replication.internal.Revision;
import org.dee4j.replication.internal.Snapshot;
import org.dee4j.replication.internal.Submission;
import org.dee4j.sharing.RejectedEdit.Kind;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;
import org.junit.jupiter.api.Test;

class FormatTest {
  private static final Schema SCHEMA =
      Schema.of("n:i", "text:s", "more:a{sv}").withField("more", "size", "u");
  private static final List<Object> CELLS =
      List.of(-5, "é", ValueType.of("a{sv}").parse("{'size': <uint32 1>}"));
  private static final Snapshot STATE =
      new Snapshot(
          new Revision(1, 0, 2, 3),
          SCHEMA,
          Map.of(4L, 5L),
          List.of(new Snapshot.KeyedRow(6, CELLS)));
  private static final Submission SUBMISSION =
      new Submission(
          7,
          8,
          SCHEMA,
          List.of(
              new Edit(Kind.ADD, -9, new Edit.Place(0, 6, 0), CELLS),
              new Edit(
                  Kind.CHANGE,
                  6,
                  Edit.Place.END,
                  BitSet.valueOf(new long[] {2}),
                  List.of("", "new", "")),
              new Edit(Kind.MOVE, -9, Edit.Place.END, List.of()),
              new Edit(Kind.REMOVE, 6, Edit.Place.END, List.of())));

  /** These stay as they are: streams that hold them must open in every later release. */
  private static final String EDITS_1 =
      "8964656501000000000000000a0b5d0000000000000000000100000000000000070801030169017305617b73767d01016e0474657874046d6f726501020473697a65017504001101121e000902c3a91073697a6500000000010000000075050f011e0101036e6577021d00031e";

  private static final String SNAPSHOT_1 =
      "89646565010c0d000000000000000e010301128964656501000000000000000a0b0300020100000000000000010200000000000000030100000000000000040501030169017305617b73767d01016e0474657874046d6f726501020473697a650175010c0902c3a91073697a6500000000010000000075050f";

  private static final String REPLACEMENT_1 =
      "8964656501000000000000000a0b56000101000000000000000f0000000000000010000000000000000102000000000000000300010901620179016e017501740164016f0167026d69000001010101fe03030601bfe0000000000000022f6101690404000000";
  private static final String SNAPSHOTTED_1 = "8964656501000000000000000000040002ac0211";

  private static byte[] whole(byte[] entry) {
    return Part.encode(10, 11, entry, 0, entry.length);
  }

  private static Object read(byte[] message) {
    Entry entry = new Assembler().add(1, Part.decode(message));
    return entry instanceof Entry.Edits edits ? edits.toSubmission(SCHEMA) : entry;
  }

  private static byte[] checkpoint() {
    Assembler unfinished = new Assembler();
    unfinished.add(3, Part.decode(Part.encode(10, 11, new byte[] {2, 1, 1}, 0, 2)));
    return new Checkpoint(new Entry.Snapshotted(12, 13), 14, unfinished, STATE).encode();
  }

  @Test
  void editsOfFormatOneAreWrittenAndRead() {
    assertThat(HexFormat.of().formatHex(whole(Entry.Edits.encode(1, SUBMISSION, SCHEMA))))
        .isEqualTo(EDITS_1);
    assertThat(read(HexFormat.of().parseHex(EDITS_1))).isEqualTo(SUBMISSION);
  }

  @Test
  void aSnapshotOfFormatOneIsWrittenAndRead() {
    assertThat(HexFormat.of().formatHex(checkpoint())).isEqualTo(SNAPSHOT_1);
    Checkpoint read = Checkpoint.decode(HexFormat.of().parseHex(SNAPSHOT_1));
    assertThat(read.state()).isEqualTo(STATE);
    assertThat(
            read.unfinished().add(4, Part.decode(Part.encode(10, 11, new byte[] {2, 1, 1}, 2, 1))))
        .isEqualTo(new Entry.Snapshotted(1, 1));
  }

  @Test
  void anEntryThatLacksAPartIsNotFinishedByAnothersParts() {
    byte[] entry = {2, 1, 1};
    Assembler assembler = new Assembler();
    assembler.add(1, Part.decode(Part.encode(10, 1, entry, 0, 2)));

    assertThat(assembler.add(2, Part.decode(Part.encode(10, 2, entry, 2, 1)))).isNull();
  }

  @Test
  void thePartsOfASenderThatDiedAreForgotten() {
    byte[] entry = {2, 1, 1};
    Assembler assembler = new Assembler();
    assembler.add(1, Part.decode(Part.encode(10, 1, entry, 0, 2)));

    assertThat(assembler.add(100_002, Part.decode(Part.encode(10, 1, entry, 2, 1)))).isNull();
  }

  @Test
  void eachKindOfEntryAndCellOfFormatOneIsWrittenAndRead() {
    String row =
        "(true, byte 255, int16 -2, uint32 3, uint64 18446744073709551615, -0.5, @o '/a', @g 'i', @mi 4)";
    List<Variant> cells = Variant.parseTuple(row);
    Snapshot state =
        new Snapshot(
            STATE.revision(),
            Schema.of(cells.stream().map(Variant::type).toList()),
            Map.of(),
            List.of(new Snapshot.KeyedRow(-1, cells.stream().map(Variant::value).toList())));
    Entry.Replacement replacement = new Entry.Replacement(OptionalLong.of(15), 16, state);
    Entry.Snapshotted mark = new Entry.Snapshotted(300, 17);

    assertThat(HexFormat.of().formatHex(whole(replacement.encode()))).isEqualTo(REPLACEMENT_1);
    assertThat(read(HexFormat.of().parseHex(REPLACEMENT_1))).isEqualTo(replacement);
    assertThat(HexFormat.of().formatHex(mark.encode())).isEqualTo(SNAPSHOTTED_1);
    assertThat(read(HexFormat.of().parseHex(SNAPSHOTTED_1))).isEqualTo(mark);
  }

  /** A stored replacement holds only on the digest that the edits before it gave. */
  @Test
  void editsOfFormatOneLeadToTheSameSeqnumAndDigest() {
    Ledger ledger = new Ledger(Checkpoint.decode(HexFormat.of().parseHex(SNAPSHOT_1)).state());

    ledger.take((Submission) read(HexFormat.of().parseHex(EDITS_1)));

    assertThat(ledger.revision()).isEqualTo(new Revision(1, 0, 7, 0x04468458a6fb8ee7L));
    assertThat(ledger.snapshot().rows()).containsExactly(new Snapshot.KeyedRow(-9, CELLS));
  }

  @Test
  void anEntryThatGoesOnAfterItsEndIsMalformed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(whole(new byte[] {2, 1, 1, 0})))
        .withMessage("it goes on after its end");
  }
}
