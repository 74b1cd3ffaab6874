package dev.roost.cli.database;

import dev.roost.model.BadInputException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/** Lets one Roost at a time set a database up. Neither Flyway's baseline nor creating an extension is safe for two. */
final class SetUpLock {
    private SetUpLock() {}

    /** The lock goes with its connection. */
    static void holding(Login login, Runnable work) {
        try (Connection connection = login.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("select pg_advisory_lock(hashtextextended('roost set-up', 0))");
            work.run();
        } catch (SQLException e) {
            throw new BadInputException("The database went away while it was being set up: " + e.getMessage(), e);
        }
    }
}
