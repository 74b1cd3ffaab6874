package dev.roost.missions.planning;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Shares the processors: a change that waits for its plan comes before searches, and those before comparisons. */
@Singleton
class Cores {
    private static final long PAUSE_NANOS = 20_000_000;

    /** A mend that takes longer is a huge mission's, which must not hold up every other search for minutes. */
    private static final long LONGEST_HURRY_NANOS = 2_000_000_000;

    private final Map<Thread, Long> hurryingSince = new ConcurrentHashMap<>();
    private final AtomicInteger searching = new AtomicInteger();

    void hurry(Runnable work) {
        hurryingSince.put(Thread.currentThread(), System.nanoTime());
        try {
            work.run();
        } finally {
            hurryingSince.remove(Thread.currentThread());
        }
    }

    <T> T search(Supplier<T> work) {
        searching.incrementAndGet();
        try {
            return work.get();
        } finally {
            searching.decrementAndGet();
        }
    }

    /** Pauses briefly if work is in a hurry. Only briefly, since that work may need the pool thread that asks. */
    void giveWay() {
        long now = System.nanoTime();
        if (hurryingSince.values().stream().anyMatch(since -> now - since < LONGEST_HURRY_NANOS)) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    /** Waits until no mission is being planned, but no longer than this. */
    void awaitQuiet(Duration patience) {
        long endNanos = System.nanoTime() + patience.toNanos();
        while (hurryingSince.size() + searching.get() > 0
                && System.nanoTime() - endNanos < 0
                && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }
}
