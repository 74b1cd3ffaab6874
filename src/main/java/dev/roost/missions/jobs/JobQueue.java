package dev.roost.missions.jobs;

import dev.roost.missions.store.Sql;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.UUID;

/** The kinds of background work. Each has a table of db-scheduler's, and threads of its own on every worker. */
public enum JobQueue {
    PLANNING,
    COMPARISON,
    IMPORT;

    /** Jobs are dated this far back, so that a worker whose clock is slow does not take them for future ones. */
    private static final Duration CLOCK_ALLOWANCE = Duration.ofMinutes(1);

    /**
     * Asks for a job in the caller's transaction, so that a change and the work it calls for commit together. A subject
     * has one job at most: if it has one already, {@link Job#isPending} will bring that round again.
     */
    public void add(UUID subject) {
        int added = Sql.update(
                "insert into " + table() + " (task_name, task_instance, execution_time) values (?, ?, ?) "
                        + "on conflict do nothing",
                label(),
                subject.toString(),
                atOnce().atOffset(ZoneOffset.UTC));
        if (added == 0) {
            new Attempts(this, subject).allowOneMore();
        }
    }

    /** How many jobs are due and have no thread on any server. Needs a transaction. */
    public long waiting() {
        String count = "select count(*) from " + table() + " where not picked and execution_time <= now()";
        return Sql.list(count, row -> row.getLong(1)).get(0);
    }

    /** Also the topic on which its new jobs are announced. */
    public String table() {
        return label() + "_job";
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Instant atOnce() {
        return Instant.now().minus(CLOCK_ALLOWANCE);
    }
}
