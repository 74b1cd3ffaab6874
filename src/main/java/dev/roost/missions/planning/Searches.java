package dev.roost.missions.planning;

import dev.roost.missions.events.EventNotifications;
import dev.roost.missions.jobs.CoalescingRunner;
import dev.roost.missions.jobs.DaemonThreads;
import dev.roost.missions.jobs.JobQueue;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Tells the searches on this server when to end: their mission has changed, on any server, or others need the thread. */
@Singleton
class Searches {
    /** More jobs than cores, so that a change to one mission seldom waits for the end of another's search. */
    static final int THREADS = 4 * Runtime.getRuntime().availableProcessors();

    /** A job that is still waiting after this long was wanted by no other server. */
    private static final long UNCLAIMED_MS = 15;

    private final PlanningStore store;
    private final EventNotifications notifications;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("planning-signals"));
    private final AtomicBoolean isCheckingCrowd = new AtomicBoolean();
    /** Oldest first. */
    private final List<Signals> turns = new CopyOnWriteArrayList<>();

    Searches(PlanningStore store, EventNotifications notifications) {
        this.store = store;
        this.notifications = notifications;
        notifications.watch(JobQueue.PLANNING.table(), this::checkCrowdSoon);
    }

    /** What one turn of a job should keep asking. Any thread may. */
    final class Signals implements AutoCloseable {
        private final UUID mission;
        private final Runnable watcher = new CoalescingRunner(thread, this::readWish);
        private volatile PlanningStore.Wish wish = new PlanningStore.Wish(0, false);
        private volatile boolean isSearching;
        private volatile boolean mustMakeWay;

        private Signals(UUID mission) {
            this.mission = mission;
        }

        /** Whether the mission has moved on since the search with this number was asked for. */
        boolean isOutdated(long searchNumber) {
            return wish.searchNumber() > searchNumber;
        }

        /** Whether the best plan so far will do: the operator says so, or another mission is waiting for a thread. */
        boolean isEnough(long searchNumber) {
            return mustMakeWay || wish.equals(new PlanningStore.Wish(searchNumber, true));
        }

        /** Only a search can make way; a mend must be finished. */
        void beginSearching() {
            isSearching = true;
            checkCrowdSoon();
        }

        private void readWish() {
            wish = store.wish(mission);
        }

        @Override
        public void close() {
            notifications.unwatch(mission, watcher);
            turns.remove(this);
        }
    }

    Signals open(UUID mission) {
        Signals signals = new Signals(mission);
        turns.add(signals);
        notifications.watch(mission, signals.watcher);
        checkCrowdSoon();
        return signals;
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdown();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // If it fails, the database is away and no job can start.
    private void checkCrowdSoon() {
        if (turns.size() >= THREADS && !thread.isShutdown() && !isCheckingCrowd.getAndSet(true)) {
            thread.schedule(this::makeWay, UNCLAIMED_MS, TimeUnit.MILLISECONDS);
        }
    }

    /** The searches that have had the most time are the ones to end. */
    private void makeWay() {
        isCheckingCrowd.set(false);
        long lacking = store.waiting() - (THREADS - turns.size());
        turns.stream()
                .filter(turn -> turn.isSearching)
                .limit(Math.max(0, lacking))
                .forEach(turn -> turn.mustMakeWay = true);
    }
}
