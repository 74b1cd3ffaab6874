package dev.roost.missions.planning;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.jboss.logging.Logger;

/** Runs at most one job for each mission, folding the changes that come meanwhile into one more run. */
final class JobRunner implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(JobRunner.class);
    private static final long GATHER_MS = 25;
    private static final long CLOSING_S = 5;

    /** What a running job should keep asking. Any thread may. */
    interface Signals {
        /** The mission has changed, and another run will follow. */
        boolean isOutdated();

        /** The best plan so far will do: the operator says so, or other missions are waiting for a thread. */
        boolean isEnough();
    }

    private final class Turn implements Signals {
        volatile boolean outdated;
        volatile boolean enough;

        @Override
        public boolean isOutdated() {
            return outdated;
        }

        @Override
        public boolean isEnough() {
            return enough || turns.size() > threadCount;
        }
    }

    private final BiConsumer<UUID, Signals> job;
    private final int threadCount;
    private final ScheduledExecutorService threads;
    private final Map<UUID, Turn> turns = new ConcurrentHashMap<>();

    JobRunner(BiConsumer<UUID, Signals> job, int threadCount) {
        this.job = job;
        this.threadCount = threadCount;
        this.threads = Executors.newScheduledThreadPool(threadCount, DaemonThreads.named("planning"));
    }

    synchronized void changed(UUID mission) {
        Turn turn = turns.get(mission);
        if (turn == null) {
            ensureQueued(mission);
        } else {
            turn.outdated = true;
        }
    }

    synchronized void enough(UUID mission) {
        Turn turn = turns.get(mission);
        if (turn != null) {
            turn.enough = true;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The run reports its own failures.
    synchronized void ensureQueued(UUID mission) {
        if (!turns.containsKey(mission) && !threads.isShutdown()) {
            Turn turn = new Turn();
            turns.put(mission, turn);
            threads.schedule(() -> run(mission, turn), GATHER_MS, TimeUnit.MILLISECONDS);
        }
    }

    /** Waits for the jobs to notice, since they need the database until then. What they leave is planned at the next start. */
    @Override
    public void close() {
        synchronized (this) {
            threads.shutdown();
            turns.values().forEach(turn -> turn.outdated = true);
        }
        try {
            if (!threads.awaitTermination(CLOSING_S, TimeUnit.SECONDS)) {
                LOG.info("Stopping in the middle of a plan; it will be made at the next start");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run(UUID mission, Turn turn) {
        try {
            if (begin(turn)) {
                job.accept(mission, turn);
            }
        } catch (RuntimeException e) {
            Logger.Level level = threads.isShutdown() ? Logger.Level.DEBUG : Logger.Level.WARN;
            LOG.logf(level, "Mission %s could not be planned, and will be tried again: %s", mission, e);
        } finally {
            end(mission, turn);
        }
    }

    private synchronized boolean begin(Turn turn) {
        turn.outdated = false;
        turn.enough = false;
        return !threads.isShutdown();
    }

    private synchronized void end(UUID mission, Turn turn) {
        turns.remove(mission);
        if (turn.outdated) {
            ensureQueued(mission);
        }
    }
}
