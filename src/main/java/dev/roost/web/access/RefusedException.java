package dev.roost.web.access;

import org.jspecify.annotations.Nullable;

/** A request that gets no further. The message is shown as it is. */
final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    RefusedException(int status, String message) {
        this(status, message, null);
    }

    private RefusedException(int status, String message, @Nullable Throwable cause) {
        super(message, cause, false, false);
        this.status = status;
    }

    static RefusedException databaseAway(Throwable cause) {
        return new RefusedException(503, "the database is not answering; try again in a moment", cause);
    }

    int status() {
        return status;
    }
}
