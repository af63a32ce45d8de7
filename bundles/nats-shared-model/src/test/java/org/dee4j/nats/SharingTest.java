package org.dee4j.nats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dee4j.dbus.rig.CarriedValues;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareListener;
import org.dee4j.value.ValueType;
import org.dee4j.view.Orders;
import org.junit.jupiter.api.Test;

class SharingTest extends NatsTestBase {
  @Test
  void aJoinerGetsTheColumnsAndRowsAndAnyPeerWrites() throws Exception {
    Share first = share(onNats(), "a", "b");
    Share second = join(onNats());
    assertThat(second.model().schema()).isEqualTo(SIMPLE);
    assertThat(texts(second)).containsExactly("a", "b");

    second.model().append(2, "c");
    second.flush().join();

    awaitTexts(first, "a", "b", "c");
    assertThat(first.status().seqnum()).isEqualTo(3);
    assertThat(first.status().leader()).contains("JetStream");
  }

  @Test
  void aJoinerThatCameFirstCarriesOnWhenTheRowsCome() throws Exception {
    Share early = join(onNats());
    Heard heard = new Heard(early);

    share(onNats(), "a");

    awaitTexts(early, "a");
    early.model().append(1, "b");
    early.flush().join();
    assertThat(heard.events).isEmpty();
  }

  @Test
  void theModelOutlivesEveryPeerAndTheServer() throws Exception {
    Share only = share(onNats(), "a");
    only.model().append(1, "b");
    only.close();
    server().kill();
    server().start();

    assertThat(texts(join(onNats()))).containsExactly("a", "b");
  }

  @Test
  void valuesOfEveryTypeAndNewNamesArriveUnchanged() throws Exception {
    CarriedValues values = new CarriedValues(7);
    List<ValueType> types = new ArrayList<>();
    Stream.of("bynqiuxthdsogv".split("")).map(ValueType::of).forEach(types::add);
    Stream.generate(() -> values.cell().type()).limit(60).forEach(types::add);
    types.add(ValueType.of("mm()"));
    Model model = dee.models().create(Schema.of(types));
    Runnable append = () -> model.append(types.stream().map(values::value).toArray());
    IntStream.range(0, 20).forEach(row -> append.run());
    Share first = dee.sharing().share(model, onNats());
    Share second = join(onNats());

    IntStream.range(0, 20).forEach(row -> append.run());
    model.renameColumns(
        IntStream.range(0, types.size()).mapToObj(i -> "n" + i).toArray(String[]::new));

    eventually(() -> assertThat(values(second)).isEqualTo(values(first)));
    eventually(() -> assertThat(second.model().schema()).isEqualTo(model.schema()));
  }

  @Test
  void rowsOfNoColumnsAreShared() throws Exception {
    Model model = dee.models().create(Schema.of());
    model.append();
    dee.sharing().share(model, onNats());
    Share second = join(onNats());

    second.model().append();

    eventually(() -> assertThat(model.size()).isEqualTo(2));
  }

  @Test
  void randomEditsOfSeveralPeersEndInOneState() throws Exception {
    List<Share> peers = List.of(share(onNats()), join(onNats()), join(onNats().withManualFlush()));
    Random random = new Random(1);
    for (int step = 0; step < 6_000; step++) {
      Share peer = peers.get(random.nextInt(peers.size()));
      int number = step;
      peer.model().changeset(() -> edit(peer.model(), random, number));
      if (random.nextInt(50) == 0) {
        peer.flush().exceptionally(rejected -> null).join();
      }
    }
    peers.forEach(peer -> peer.flush().exceptionally(rejected -> null).join());

    List<List<Object>> logs = values(join(onNats()));
    assertThat(logs).hasSizeGreaterThan(100);
    peers.forEach(peer -> eventually(() -> assertThat(values(peer)).isEqualTo(logs)));
  }

  private static void edit(Model model, Random random, int number) {
    int kind = model.size() < 2 ? 0 : random.nextInt(5);
    if (kind < 2) {
      model.insert(random.nextInt(model.size() + 1), number, "row");
      return;
    }
    Row row = model.rowAt(random.nextInt(model.size()));
    switch (kind) {
      case 2 -> model.set(row, "text", "set " + number);
      case 3 -> model.move(row, random.nextInt(model.size()));
      default -> model.remove(row);
    }
  }

  @Test
  void editsOfDifferentCellsBothHoldAndOneOfARemovedRowIsReported() throws Exception {
    Share first = share(onNats(), "kept", "gone");
    Share slow = join(onNats().withManualFlush());
    Heard heard = new Heard(slow);
    slow.model().set(slow.model().rowAt(0), "number", 7);
    slow.model().set(slow.model().rowAt(1), "text", "too late");
    first.model().set(first.model().rowAt(0), "text", "changed");
    first.model().remove(first.model().rowAt(1));
    first.flush().join();

    assertThatThrownBy(() -> slow.flush().join()).hasMessageContaining("removed its row");

    eventually(() -> assertThat(values(first)).containsExactly(List.of(7, "changed")));
    assertThat(heard.rejected)
        .singleElement()
        .satisfies(edit -> assertThat(edit.values()).contains("too late"));
  }

  @Test
  void changesetsFarLargerThanAMessageArriveWholeThoughTheirPartsMingle() throws Exception {
    server("max_payload: 2048");
    List<Share> writers = List.of(share(onNats()), join(onNats()));
    Share reader = join(onNats());
    List<Integer> sizes = new CopyOnWriteArrayList<>();
    reader.subscribe(
        new ShareListener() {
          @Override
          public void commitFinished(long before, long after) {
            sizes.add(reader.model().size());
          }
        });

    writers.parallelStream()
        .forEach(
            writer ->
                writer
                    .model()
                    .changeset(
                        () ->
                            IntStream.range(0, 500)
                                .forEach(i -> writer.model().append(i, "é".repeat(3_000)))));

    eventually(() -> assertThat(sizes).containsExactly(500, 1_000));
    assertThat(texts(reader)).containsOnly("é".repeat(3_000));
  }

  @Test
  void aModelWithOtherRowsOrColumnsIsRefusedAndOneWithTheSameRowsJoins() throws Exception {
    Share first = share(onNats(), "a");

    assertThatThrownBy(() -> share(onNats(), "b")).hasMessageContaining("rows would be lost");
    Model other = dee.models().create(Schema.of("x:d"));
    assertThatThrownBy(() -> dee.sharing().share(other, onNats())).hasMessageContaining("columns");

    Share same = share(onNats(), "a");
    same.model().set(same.model().rowAt(0), "text", "c");
    awaitTexts(first, "c");
  }

  @Test
  void anOwnerReplacesTheRowsAndThoseThatStayKeepTheirHandles() throws Exception {
    Share first = share(onNats(), "a", "b");
    Row kept = first.model().rowAt(0);
    Heard heard = new Heard(first);

    Share owner = share(onNats().asOwner(), "a", "c");

    awaitTexts(first, "a", "c");
    eventually(() -> assertThat(heard.events).containsExactly("replaced"));
    first.model().set(kept, "text", "d");
    awaitTexts(owner, "d", "c");
  }

  @Test
  void ofALeaderWritableSwarmOnlyItsFounderWritesUntilAnOwnerTakesOver() throws Exception {
    Share writer = share(onNats().asLeaderWritable(), "a");
    Share reader = join(onNats());
    assertThat(writer.status().isLeader()).isTrue();
    assertThat(reader.status().leader()).isEqualTo(writer.status().self());
    assertThatThrownBy(() -> reader.model().append(1, "no"))
        .hasMessageContaining("leader-writable");
    assertThatThrownBy(() -> share(onNats().asLeaderWritable(), "a")).hasMessageContaining("owner");

    Share successor = share(onNats().asLeaderWritable().asOwner(), "b");
    successor.model().append(1, "c");

    awaitTexts(reader, "b", "c");
    awaitTexts(writer, "b", "c");
    assertThatThrownBy(() -> writer.model().append(1, "no"))
        .hasMessageContaining("leader-writable");
  }

  @Test
  void aSharedViewIsFollowedAndClosesItsShareRatherThanBeReplaced() throws Exception {
    Model source = dee.models().create(SIMPLE);
    source.append(2, "b");
    Share view =
        dee.sharing()
            .share(
                dee.views().of(source).sortedBy(Orders.by(SIMPLE.column("text"))).open(), onNats());
    Share reader = join(onNats());
    source.append(1, "a");
    awaitTexts(reader, "a", "b");

    share(onNats().asOwner(), "c");

    eventually(
        () -> assertThat(view.status().problem().orElse("")).contains("a view can only lead"));
    assertThat(source.size()).isEqualTo(2);
  }
}
