package dev.roost.web.http;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets requests run, in their order, while the memory that they expect to take fits a share of the heap. */
final class MemoryQueue {
    private static final Duration RETRY = Duration.ofSeconds(5);

    private final int wholeKib;
    private final Semaphore freeKib;
    /** Whoever waits holds a thread, of which other requests must keep enough. */
    private final Semaphore seats;

    private final Duration patience;

    MemoryQueue(long bytes, int seats, Duration patience) {
        this.wholeKib = (int) (bytes >> 10);
        this.freeKib = new Semaphore(wholeKib, true);
        this.seats = new Semaphore(seats);
        this.patience = patience;
    }

    /** Waits its turn, and returns what ends it. One that wants more than the whole share runs alone. */
    Runnable enter(long bytes) {
        int kib = (int) Math.min(wholeKib, bytes >> 10);
        if (!seats.tryAcquire()) {
            throw new BusyException(RequestLimits.WAITING.refusal(RequestLimits.WAITING.most()), RETRY);
        }
        try {
            if (freeKib.tryAcquire(kib, patience.toMillis(), TimeUnit.MILLISECONDS)) {
                return () -> freeKib.release(kib);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            seats.release();
        }
        throw new BusyException(RequestLimits.WAITING_SECONDS.refusal(patience.toSeconds()), RETRY);
    }
}
