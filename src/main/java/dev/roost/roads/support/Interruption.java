package dev.roost.roads.support;

import java.util.concurrent.CancellationException;

/** Long jobs end with a {@link CancellationException} when their thread is interrupted. */
public final class Interruption {
    private Interruption() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Interrupted");
        }
    }

    /** GraphHopper clears the thread's flag and wraps the interrupt in faults of its own. */
    public static void check(RuntimeException fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
        }
        check();
    }
}
