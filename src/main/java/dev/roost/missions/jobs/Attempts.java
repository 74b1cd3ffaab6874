package dev.roost.missions.jobs;

import dev.roost.missions.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One job's attempts since it last succeeded, kept in its row. An attempt is counted as it begins, since a server that
 * dies can write nothing, and is taken back if it was cut short through no fault of the job's.
 */
record Attempts(JobQueue queue, UUID subject) {
    private static final int MOST = 5;
    /** Fewer, since each of these may have cost a server. */
    private static final int MOST_UNFINISHED = 3;

    private static final Duration FIRST_PAUSE = Duration.ofSeconds(2);
    private static final int LONGEST_ERROR = 500;

    /**
     * The count at one moment.
     *
     * @param unfinished those that never came back, because their server died or is still at work
     */
    record Count(int attempts, int unfinished, @Nullable String lastError) {
        boolean isUsedUp() {
            return attempts >= MOST || unfinished >= MOST_UNFINISHED;
        }

        boolean hasOneDeathLeft() {
            return unfinished == MOST_UNFINISHED - 1;
        }

        /** Doubles with each attempt. */
        Duration pause() {
            return FIRST_PAUSE.multipliedBy(1L << Math.max(0, attempts - 1));
        }

        /** For the operator, to follow "Planning failed: " and the like. */
        String reason() {
            if (unfinished >= MOST_UNFINISHED || lastError == null) {
                return "the server went down " + unfinished + " times while it worked on this, perhaps for lack of "
                        + "memory; give it more, or make the work smaller";
            }
            return "it was tried " + attempts + " times; the last error was: " + lastError;
        }
    }

    Count count() {
        List<Count> rows = QuarkusTransaction.joiningExisting()
                .call(() -> Sql.list(
                        "select attempts, unfinished, last_error from " + queue.table() + " where task_instance = ?",
                        row -> new Count(row.getInt(1), row.getInt(2), row.getString(3)),
                        subject.toString()));
        return rows.isEmpty() ? new Count(0, 0, null) : rows.get(0);
    }

    void begin() {
        set("attempts = attempts + 1, unfinished = unfinished + 1");
    }

    void takeBack() {
        set("attempts = greatest(attempts - 1, 0), unfinished = greatest(unfinished - 1, 0)");
    }

    void clear() {
        set("attempts = 0, unfinished = 0, last_error = null");
    }

    void fail(Throwable failure) {
        String error = failure.getMessage() == null ? failure.toString() : failure.getMessage();
        QuarkusTransaction.joiningExisting()
                .run(() -> Sql.update(
                        "update " + queue.table() + " set unfinished = greatest(unfinished - 1, 0), "
                                + "last_error = left(?, " + LONGEST_ERROR + ") where task_instance = ?",
                        error.replace('\0', ' '),
                        subject.toString()));
    }

    /** A new request may have removed the cause, so it is never refused untried. Other rows are left unlocked. */
    void allowOneMore() {
        Sql.update(
                "update " + queue.table() + " set attempts = least(attempts, ?), unfinished = least(unfinished, ?) "
                        + "where task_instance = ? and (attempts >= ? or unfinished >= ?)",
                MOST - 1,
                MOST_UNFINISHED - 1,
                subject.toString(),
                MOST,
                MOST_UNFINISHED);
    }

    private void set(String columns) {
        QuarkusTransaction.joiningExisting()
                .run(() -> Sql.update(
                        "update " + queue.table() + " set " + columns + " where task_instance = ?",
                        subject.toString()));
    }
}
