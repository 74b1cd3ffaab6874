package dev.roost.web.accounts;

import java.time.Duration;

/** No password is looked at until the wait is over. */
public final class TooManyAttemptsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Duration remaining;

    TooManyAttemptsException(Duration remaining) {
        super("too many wrong passwords; try again in " + minutes(remaining));
        this.remaining = remaining;
    }

    public Duration remaining() {
        return remaining;
    }

    private static String minutes(Duration time) {
        long minutes = time.plusSeconds(59).toMinutes();
        return minutes <= 1 ? "a minute" : minutes + " minutes";
    }
}
