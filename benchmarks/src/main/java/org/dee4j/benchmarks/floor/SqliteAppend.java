package org.dee4j.benchmarks.floor;

import static org.dee4j.benchmarks.dee4j.Storage.ROWS_PER_COMMIT;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Scratch;

/** {@code durable-append} on SQLite: one prepared statement, and a batch for each transaction. */
final class SqliteAppend {
  private SqliteAppend() {}

  static long run(List<Item> items, Meter meter) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      String url = "jdbc:sqlite:" + scratch.folder().resolve("bench.db");
      try (Connection database = DriverManager.getConnection(url)) {
        createTable(database);
        append(database, items, meter);
      }
      try (Connection database = DriverManager.getConnection(url)) {
        return orderSum(database);
      }
    } catch (SQLException e) {
      throw new IllegalStateException("SQLite failed: " + e.getMessage(), e);
    }
  }

  private static void createTable(Connection database) throws SQLException {
    try (Statement statement = database.createStatement()) {
      try (ResultSet mode = statement.executeQuery("PRAGMA journal_mode=WAL")) {
        if (!mode.next() || !mode.getString(1).equals("wal")) {
          throw new SQLException("this file system does not allow WAL mode");
        }
      }
      statement.execute("PRAGMA synchronous=FULL");
      statement.execute(
          "CREATE TABLE items (uri TEXT, title TEXT, category INTEGER, score REAL, comment TEXT)");
    }
  }

  private static void append(Connection database, List<Item> items, Meter meter)
      throws SQLException {
    database.setAutoCommit(false);
    try (PreparedStatement insert =
        database.prepareStatement("INSERT INTO items VALUES (?, ?, ?, ?, ?)")) {
      meter.start();
      for (int row = 1; row <= items.size(); row++) {
        Item item = items.get(row - 1);
        insert.setString(1, item.uri());
        insert.setString(2, item.title());
        insert.setLong(3, item.category());
        insert.setDouble(4, item.score());
        insert.setString(5, item.comment());
        insert.addBatch();
        if (row % ROWS_PER_COMMIT == 0 || row == items.size()) {
          insert.executeBatch();
          database.commit();
        }
      }
      meter.stop(items.size());
    }
  }

  private static long orderSum(Connection database) throws SQLException {
    try (Statement statement = database.createStatement();
        ResultSet sum = statement.executeQuery("SELECT sum(rowid * category) FROM items")) {
      return sum.next() ? sum.getLong(1) : 0;
    }
  }
}
