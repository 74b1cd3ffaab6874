package dev.roost.web.accounts;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** SQL on one connection. */
final class Statements {
    private final Connection connection;

    @FunctionalInterface
    interface Work<T> {
        T run(Statements sql) throws SQLException;
    }

    @FunctionalInterface
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private Statements(Connection connection) {
        this.connection = connection;
    }

    /** Each statement commits by itself. */
    static <T> T run(Connector database, Work<T> work) {
        try (Connection connection = database.connect()) {
            return work.run(new Statements(connection));
        } catch (SQLException e) {
            throw new IllegalStateException("the accounts cannot be reached: " + e.getMessage(), e);
        }
    }

    static <T> T inTransaction(Connector database, Work<T> work) {
        return run(database, sql -> {
            sql.connection.setAutoCommit(false);
            try {
                T result = work.run(sql);
                sql.connection.commit();
                return result;
            } catch (SQLException | RuntimeException e) {
                sql.connection.rollback();
                throw e;
            }
        });
    }

    <T> List<T> list(String query, RowReader<T> reader, @Nullable Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(query, parameters);
                ResultSet rows = statement.executeQuery()) {
            List<T> values = new ArrayList<>();
            while (rows.next()) {
                values.add(reader.read(rows));
            }
            return values;
        }
    }

    <T> Optional<T> first(String query, RowReader<T> reader, @Nullable Object... parameters) throws SQLException {
        return list(query, reader, parameters).stream().findFirst();
    }

    boolean finds(String query, @Nullable Object... parameters) throws SQLException {
        return first(query + " limit 1", row -> true, parameters).isPresent();
    }

    int update(String command, @Nullable Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(command, parameters)) {
            return statement.executeUpdate();
        }
    }

    /** Passes over rows that are in use, so that tidying up neither waits nor deadlocks. */
    void deleteExpired(String table) throws SQLException {
        update("delete from %1$s where ctid in (select ctid from %1$s where expires_at < now() for update skip locked)"
                .formatted(table));
    }

    static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    private PreparedStatement prepare(String text, @Nullable Object... parameters) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(text);
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i]);
        }
        return statement;
    }
}
