package dev.roost.missions.store;

import java.sql.SQLException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a database that is away, for which the remedy is to try again, from a fault in the work itself. */
public final class Outage {
    /** A lost connection, too many connections, and a server that is stopping, starting or only a standby. */
    private static final String SQL_STATES = "08.*|53300|57P.*|25006";

    private static final int DEEPEST_CAUSE = 20;

    private Outage() {}

    public static boolean explains(Throwable failure) {
        return explains(failure, DEEPEST_CAUSE);
    }

    private static boolean explains(@Nullable Throwable failure, int depth) {
        if (failure == null || depth == 0) {
            return false;
        }
        if (failure instanceof SQLException sql && isAway(sql)) {
            return true;
        }
        // A failed commit has the driver's complaint only among its suppressed exceptions.
        return explains(failure.getCause(), depth - 1)
                || Stream.of(failure.getSuppressed()).anyMatch(other -> explains(other, depth - 1));
    }

    /** The driver gives each of its own errors a state. One without is the pool's: no connection, or a closed one. */
    private static boolean isAway(SQLException failure) {
        String state = failure.getSQLState();
        return state == null || state.matches(SQL_STATES);
    }
}
