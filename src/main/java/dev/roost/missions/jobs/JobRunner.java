package dev.roost.missions.jobs;

import dev.roost.missions.store.Outage;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/** Takes one server's turns at jobs, counts their attempts, and gives up on those that keep failing. */
final class JobRunner {
    private static final Logger LOG = Logger.getLogger(JobRunner.class);
    private static final Duration MOMENT = Duration.ofSeconds(1);
    private static final Duration BETWEEN_WRITES = Duration.ofMillis(250);
    private static final Duration WHILE_NOTHING_CAN_BE_STORED = Duration.ofMinutes(1);

    /**
     * A turn that did not succeed.
     *
     * @param pause before the next
     */
    record Setback(Throwable cause, Duration pause) {}

    /** The attempts under way, each under a key of its own: a job that was taken over may be here twice. */
    private final Map<Object, Attempts> open = new ConcurrentHashMap<>();
    /** A server's death counts against all its jobs. Last attempts go singly, so that only the guilty one fails. */
    private final Semaphore lastAttempt = new Semaphore(1);

    private volatile boolean stopping;

    /** Never throws. Empty if the turn succeeded, or the job has been given up. */
    Optional<Setback> takeTurn(Job job, UUID subject, BooleanSupplier isTakenOver) {
        Attempts attempts = new Attempts(job.queue(), subject);
        try {
            Attempts.Count count = attempts.count();
            if (count.isUsedUp()) {
                giveUp(job, attempts);
                return Optional.empty();
            }
            int permits = count.hasOneDeathLeft() ? 1 : 0;
            if (!lastAttempt.tryAcquire(permits)) {
                throw new NotYetException("another job is on its last attempt");
            }
            try {
                return attempt(job, attempts, () -> stopping || isTakenOver.getAsBoolean());
            } finally {
                lastAttempt.release(permits);
            }
        } catch (RuntimeException | Error e) {
            boolean isExcused = stopping || passesByItself(e);
            log(isExcused, attempts, e);
            return Optional.of(new Setback(e, isExcused ? MOMENT : WHILE_NOTHING_CAN_BE_STORED));
        }
    }

    /** Takes back the attempts under way at once, since some work cannot be interrupted before the process ends. */
    void stop() {
        stopping = true;
        try {
            open.keySet().forEach(key -> Optional.ofNullable(open.remove(key)).ifPresent(Attempts::takeBack));
        } catch (RuntimeException e) {
            LOG.debug("The attempts under way could not be taken back", e);
        }
    }

    private Optional<Setback> attempt(Job job, Attempts attempts, BooleanSupplier isRecalled) {
        Object key = new Object();
        attempts.begin();
        open.put(key, attempts);
        try {
            if (stopping) {
                throw new CancellationException("The server is stopping");
            }
            job.run(attempts.subject(), isRecalled);
        } catch (RuntimeException | Error e) {
            // A heap that is running out also stalls the heartbeats, which must not excuse it.
            boolean isExcused = passesByItself(e) || (isRecalled.getAsBoolean() && !(e instanceof OutOfMemoryError));
            log(isExcused, attempts, e);
            close(key, isExcused ? attempts::takeBack : () -> attempts.fail(e));
            Attempts.Count count = attempts.count();
            Duration pause = count.isUsedUp() ? Duration.ZERO : count.pause();
            return Optional.of(new Setback(e, isExcused ? MOMENT : pause));
        }
        close(key, isRecalled.getAsBoolean() ? attempts::takeBack : attempts::clear);
        return Optional.empty();
    }

    /** Waits out an outage, or the attempt would stay on record as one that killed its server. */
    private void close(Object key, Runnable write) {
        // A stopping server interrupts the work, but must still hand the job back.
        Thread.interrupted();
        for (boolean isOwed = open.remove(key) != null; isOwed; ) {
            try {
                write.run();
                isOwed = false;
            } catch (RuntimeException e) {
                if (stopping || !Outage.explains(e)) {
                    throw e;
                }
                LockSupport.parkNanos(BETWEEN_WRITES.toNanos());
            }
        }
    }

    /** Under the subject's lock, so that a new request comes either before, and is tried, or after the failure. */
    private static void giveUp(Job job, Attempts attempts) {
        QuarkusTransaction.requiringNew().run(() -> {
            boolean isPending = job.isPending(attempts.subject());
            Attempts.Count count = attempts.count();
            if (isPending && count.isUsedUp()) {
                LOG.errorf("Giving up the %s job of %s: %s", job.queue().label(), attempts.subject(), count.reason());
                job.fail(attempts.subject(), count.reason());
            }
            if (count.isUsedUp()) {
                attempts.clear();
            }
        });
    }

    private static boolean passesByItself(Throwable failure) {
        return failure instanceof NotYetException wait ? wait.endsByItself() : Outage.explains(failure);
    }

    private static void log(boolean isExcused, Attempts attempts, Throwable failure) {
        LOG.logf(
                isExcused ? Logger.Level.DEBUG : Logger.Level.WARN,
                failure,
                "The %s job of %s failed",
                attempts.queue().label(),
                attempts.subject());
    }
}
