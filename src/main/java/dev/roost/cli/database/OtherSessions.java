package dev.roost.cli.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Tells whether a server is using a database, since one always has a connection open. */
final class OtherSessions {
    private static final String COUNT = """
            select count(*) from pg_stat_activity
            where datname = current_database() and pid <> pg_backend_pid() and usename in (
                current_user,
                (select pg_get_userbyid(relowner) from pg_class where oid = to_regclass('mission')))""";

    private static final Duration POLL = Duration.ofMillis(100);
    private static final int POLLS = 10;

    private OtherSessions() {}

    /** A connection that has just been closed lingers for a moment. */
    static boolean exist(Login login) {
        try (Connection connection = login.connect()) {
            for (int poll = 0; poll < POLLS; poll++) {
                if (Survey.value(connection, COUNT).equals("0")) {
                    return false;
                }
                LockSupport.parkNanos(POLL.toNanos());
            }
            return true;
        } catch (SQLException e) {
            throw Survey.unreadable(e);
        }
    }
}
