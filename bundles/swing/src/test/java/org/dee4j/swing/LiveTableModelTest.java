package org.dee4j.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.event.TableModelListener;
import org.dee4j.Dee4j;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.model.StaleRowException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

@ExtendWith(OnEventThread.class)
class LiveTableModelTest {
  @RegisterExtension final Uncaught uncaught = new Uncaught();
  @AutoClose private final Dee4j dee = Dee4j.open();
  private final Model apps = dee.models().create(Schema.of("name:s", "stars:y"));
  private final Row clock = apps.append("Clock", 3);
  private final Row maps = apps.append("Maps", 5);
  private final LiveTableModel table = LiveTableModel.of(apps);
  private final Shadow shadow = new Shadow(table);
  private final List<RuntimeException> refusals = new ArrayList<>();

  @Test
  void showsTheOldCellsUntilItAnnouncesTheNew() {
    apps.set(maps, "stars", 1);
    apps.remove(clock);
    assertThat(Shadow.cellsOf(table)).containsExactly(List.of("Clock", 3), List.of("Maps", 5));

    table.catchUp();
    assertThat(shadow.events).containsExactly("update 1-1", "delete 0-0");
    assertThat(Shadow.cellsOf(table)).containsExactly(List.of("Maps", 1));
  }

  @Test
  void mapsIndexesToHandlesAndBack() {
    apps.move(maps, 0);
    Row notes = apps.append("Notes", 2);
    assertThat(table.indexOf(notes)).isEmpty();
    assertThat(table.indexOf(maps)).hasValue(1);

    table.catchUp();
    assertThat(table.indexOf(notes)).hasValue(2);
    assertThat(table.rowAt(0)).isEqualTo(maps);
  }

  @Test
  void announcesARunOfRowsAsOneEvent() {
    IntStream.range(0, 5000).forEach(i -> apps.set(apps.append("App " + i, 0), "stars", 1));
    apps.forEach(app -> apps.set(app, "stars", 2));
    apps.clear();
    table.catchUp();
    assertThat(shadow.events).containsExactly("insert 2-5001", "update 0-5001", "delete 0-5001");
  }

  @Test
  void announcesAScatteredBurstAsOneEvent() {
    IntStream.range(0, 5000).forEach(i -> apps.insert(i % 2 * apps.size(), "App " + i, 0));
    table.catchUp();
    assertThat(shadow.events).containsExactly("all");
    assertThat(table.getRowCount()).isEqualTo(5002);
  }

  @Test
  void eachColumnHasTheClassOfItsCells() {
    Model all =
        dee.models()
            .create(
                Schema.of(
                    "a:b", "b:y", "c:u", "d:t", "e:d", "f:o", "g:v", "h:mi", "i:as", "j:a{ss}",
                    "k:(i)", "l:{ss}"));
    all.append(true, 1, 1, 1, 1.0, "/", 1, 1, List.of(), Map.of(), List.of(1), Map.entry("", ""));
    LiveTableModel typed = LiveTableModel.of(all);
    for (int column = 0; column < all.schema().size(); column++) {
      assertThat(typed.getColumnClass(column)).isNotEqualTo(Object.class);
      assertThat(typed.getValueAt(0, column)).isInstanceOf(typed.getColumnClass(column));
    }
  }

  @Test
  void followsALateSchemaAndNewNamesButNotNewFields() {
    Model late = dee.models().create();
    LiveTableModel lateTable = LiveTableModel.of(late);
    Shadow lateShadow = new Shadow(lateTable);
    assertThat(lateTable.getColumnCount()).isZero();

    late.setSchema(Schema.of("hints:a{sv}"));
    late.append(Map.of());
    lateTable.catchUp();
    late.addField("hints", "size", "t");
    lateTable.catchUp();
    assertThat(lateShadow.events).containsExactly("columns");

    late.renameColumns("extras");
    late.close();
    lateTable.catchUp();
    assertThat(lateShadow.events).containsExactly("columns", "columns");
    assertThat(lateTable.getColumnName(0)).isEqualTo("extras");
  }

  @Test
  void anEditGoesToTheRowThatIsShownWhereverItIsByNow() {
    table.setEditable(column -> column.name().equals("stars"), refusals::add);
    apps.prepend("Notes", 2);
    table.setValueAt(4, 0, 1);
    assertThat(clock.getInt("stars")).isEqualTo(4);
    assertThat(table.getValueAt(1, 1)).isEqualTo(4);
    assertThatIllegalStateException()
        .isThrownBy(() -> table.setValueAt("Watch", 0, 0))
        .withMessageContaining("setEditable");
  }

  @Test
  void reportsTheEditsThatTheModelRefuses() {
    assertThat(table.isCellEditable(0, 1)).isFalse();
    table.setEditable(column -> true, refusals::add);
    table.setValueAt(256, 1, 1);
    apps.remove(clock);
    table.setValueAt(1, 0, 1);
    assertThat(refusals)
        .hasExactlyElementsOfTypes(IllegalArgumentException.class, StaleRowException.class);
    assertThat(maps.getInt("stars")).isEqualTo(5);
  }

  @Test
  void aListenerThatThrowsHarmsNoOther() {
    TableModelListener broken =
        event -> {
          throw new IllegalStateException("broken");
        };
    table.addTableModelListener(broken);
    Shadow later = new Shadow(table);
    apps.move(maps, 0);
    table.catchUp();
    assertThat(later.events).containsExactly("delete 1-1", "insert 0-0");
    assertThat(uncaught.failures).hasSize(2);
    uncaught.failures.clear();
    table.removeTableModelListener(broken);
  }

  @Test
  void aListenerMayWriteAndCatchUp() {
    table.addTableModelListener(
        event -> {
          if (!table.isClosed() && apps.size() == 2) {
            apps.append("Notes", 2);
            table.catchUp();
          }
        });
    apps.move(maps, 0);
    table.catchUp();
    table.catchUp();
    assertThat(shadow.events).containsExactly("delete 1-1", "insert 0-0", "insert 2-2");
  }

  @Test
  void closingEmptiesTheTableAndLeavesTheModel() {
    table.close();
    apps.append("Notes", 2);
    table.close();
    table.catchUp();
    assertThat(table.isClosed()).isTrue();
    assertThat(table.getRowCount()).isZero();
    assertThat(table.getColumnCount()).isEqualTo(2);
    assertThat(apps.size()).isEqualTo(3);
  }

  @Test
  void closesWithItsModel() {
    apps.close();
    table.catchUp();
    assertThat(table.isClosed()).isTrue();
    assertThat(table.getRowCount()).isZero();
    assertThatIllegalStateException().isThrownBy(() -> LiveTableModel.of(apps));
  }
}
