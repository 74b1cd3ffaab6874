package dev.roost.web.http;

import java.time.Duration;

/** A sound request that the server has no room for now. The message is shown as it is. */
public final class BusyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Duration wait;

    public BusyException(String message, Duration wait) {
        super(message);
        this.wait = wait;
    }

    Problem problem() {
        return Problem.of(429, getMessage());
    }

    /** In whole seconds, rounded up. */
    String retryAfter() {
        return Long.toString(wait.minusNanos(1).toSeconds() + 1);
    }
}
