package dev.roost.roads;

import java.util.concurrent.CancellationException;

/** Long jobs end with a {@link CancellationException} when their thread is interrupted. */
final class Interruption {
    private Interruption() {}

    static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Interrupted");
        }
    }
}
