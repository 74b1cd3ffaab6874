package dev.roost.missions.jobs;

import java.util.UUID;
import java.util.function.BooleanSupplier;

/** The work of one queue. All it knows is in the database, so that a turn may be cut short or taken twice. */
public interface Job {
    JobQueue queue();

    /** How many subjects one server works on at once. */
    int threads();

    /**
     * Takes one turn. After an exception the subject waits and gets another, until its attempts are used up.
     *
     * @param isRecalled whether to leave the rest to another turn, since this server is stopping or was given up for dead
     */
    void run(UUID subject, BooleanSupplier isRecalled);

    /**
     * Whether the subject needs another turn. It must take the lock under which the subject's jobs are added: that is held
     * until the job is gone from the queue, so a request that comes just as a turn ends is never lost.
     */
    boolean isPending(UUID subject);

    /**
     * Shows the subject as failed, so that it is pending no more. It is called under {@link #isPending}'s lock, and must
     * read as little as it can, since reading the subject may be what fails.
     */
    void fail(UUID subject, String reason);
}
