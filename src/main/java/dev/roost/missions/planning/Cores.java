package dev.roost.missions.planning;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Shares the processors: a change that waits for its plan comes before searches, and those before comparisons. */
@Singleton
class Cores {
    private static final long PAUSE_NANOS = 20_000_000;

    private final AtomicInteger hurrying = new AtomicInteger();
    private final AtomicInteger searching = new AtomicInteger();

    void hurry(Runnable work) {
        hurrying.incrementAndGet();
        try {
            work.run();
        } finally {
            hurrying.decrementAndGet();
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
        if (hurrying.get() > 0) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    /** Waits until no mission is being planned, but no longer than this. */
    void awaitQuiet(Duration patience) {
        long endNanos = System.nanoTime() + patience.toNanos();
        while (hurrying.get() + searching.get() > 0
                && System.nanoTime() - endNanos < 0
                && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }
}
