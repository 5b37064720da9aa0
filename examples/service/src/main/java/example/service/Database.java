package example.service;

import dev.hornbeam.api.Builtin;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcConnectionPool;

/** The two tables. Roles are loaded as facts, and owners are looked up when a rule asks. */
record Database(DataSource source) {
  /** The fact {@code role(User, Role)}. */
  record Role(String user, String role) {}

  /** A new database in memory, with the rows in schema.sql. */
  static Database sample(String name) throws SQLException {
    Database database = new Database(JdbcConnectionPool.create("jdbc:h2:mem:" + name, "", ""));
    database.update("runscript from 'classpath:schema.sql'");
    return database;
  }

  List<Role> roles() throws SQLException {
    return pairs("select person, role from role", List.of(), Duration.ofMinutes(1)).stream()
        .map(row -> new Role(row.get(0), row.get(1)))
        .toList();
  }

  void add(Role role) throws SQLException {
    update("merge into role values (?, ?)", role.user(), role.role());
  }

  /** The rows of {@code owner(Document, User)}. Each bound argument becomes a parameter. */
  Stream<List<String>> owners(Builtin.Arguments call) throws SQLException {
    StringBuilder sql = new StringBuilder("select document, person from owner where true");
    List<String> values = new ArrayList<>();
    List<String> columns = List.of("document", "person");
    for (int i = 0; i < columns.size(); i++) {
      if (call.isBound(i)) {
        sql.append(" and ").append(columns.get(i)).append(" = ?");
        values.add(call.get(i, String.class));
      }
    }
    return pairs(sql.toString(), values, call.session().timeLeft().orElseThrow()).stream();
  }

  private List<List<String>> pairs(String sql, List<String> values, Duration timeout)
      throws SQLException {
    try (Connection connection = source.getConnection();
        PreparedStatement statement = prepared(connection, sql, values)) {
      statement.setQueryTimeout((int) timeout.toSeconds() + 1);
      List<List<String>> rows = new ArrayList<>();
      for (ResultSet row = statement.executeQuery(); row.next(); ) {
        rows.add(List.of(row.getString(1), row.getString(2)));
      }
      return rows;
    }
  }

  private void update(String sql, String... values) throws SQLException {
    try (Connection connection = source.getConnection();
        PreparedStatement statement = prepared(connection, sql, List.of(values))) {
      statement.execute();
    }
  }

  private static PreparedStatement prepared(Connection connection, String sql, List<String> values)
      throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    for (int i = 0; i < values.size(); i++) {
      statement.setString(i + 1, values.get(i));
    }
    return statement;
  }
}
