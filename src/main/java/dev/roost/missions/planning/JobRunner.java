package dev.roost.missions.planning;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Runs at most one job for each mission, folding the changes that come meanwhile into one more run. */
final class JobRunner implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(JobRunner.class);
    private static final long GATHER_MS = 50;

    /** The work for a mission. It hands over the part of itself that a newer change may cancel. */
    @FunctionalInterface
    interface Job {
        void run(UUID mission, Consumer<Future<?>> started);
    }

    private static final class Turn {
        long unplannedSinceNanos = System.nanoTime();
        boolean outdated;
        boolean mustFinish;

        @Nullable
        Future<?> search;
    }

    private final Job job;
    private final Duration patience;
    private final ScheduledExecutorService threads;
    private final Map<UUID, Turn> turns = new HashMap<>();

    /** After {@code patience} of cancelled searches one is left to finish, so a stream of changes still gets plans. */
    JobRunner(Job job, int threadCount, Duration patience) {
        this.job = job;
        this.patience = patience;
        this.threads = Executors.newScheduledThreadPool(threadCount, DaemonThreads.named("planning"));
    }

    synchronized void changed(UUID mission) {
        Turn turn = turns.get(mission);
        if (turn == null) {
            ensureQueued(mission);
        } else {
            turn.outdated = true;
            cancelIfOutdated(turn);
        }
    }

    synchronized void ensureQueued(UUID mission) {
        if (!turns.containsKey(mission)) {
            queue(mission, new Turn());
        }
    }

    @Override
    public synchronized void close() {
        threads.shutdown();
        for (Turn turn : turns.values()) {
            turn.outdated = true;
            turn.mustFinish = false;
            cancelIfOutdated(turn);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The run reports its own failures.
    private void queue(UUID mission, Turn turn) {
        if (!threads.isShutdown()) {
            turns.put(mission, turn);
            threads.schedule(() -> run(mission, turn), GATHER_MS, TimeUnit.MILLISECONDS);
        }
    }

    private void run(UUID mission, Turn turn) {
        try {
            if (begin(turn)) {
                job.run(mission, search -> started(turn, search));
            }
        } catch (RuntimeException e) {
            LOG.warnf("Mission %s could not be planned, and will be tried again: %s", mission, e);
        } finally {
            end(mission, turn);
        }
    }

    private synchronized boolean begin(Turn turn) {
        turn.outdated = false;
        return !threads.isShutdown();
    }

    private synchronized void started(Turn turn, Future<?> search) {
        turn.search = search;
        cancelIfOutdated(turn);
    }

    private synchronized void end(UUID mission, Turn turn) {
        turns.remove(mission);
        if (turn.outdated) {
            Turn next = new Turn();
            if (turn.search != null && turn.search.isCancelled()) {
                next.unplannedSinceNanos = turn.unplannedSinceNanos;
                next.mustFinish = System.nanoTime() - turn.unplannedSinceNanos >= patience.toNanos();
            }
            queue(mission, next);
        }
    }

    private static void cancelIfOutdated(Turn turn) {
        if (turn.outdated && !turn.mustFinish && turn.search != null) {
            turn.search.cancel(true);
        }
    }
}
