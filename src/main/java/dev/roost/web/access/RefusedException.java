package dev.roost.web.access;

import dev.roost.missions.store.Outage;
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

    /** A refusal for a failure that an outage explains. Any other is a fault of ours, and stays as it is. */
    static RuntimeException ifDatabaseAway(RuntimeException cause) {
        return Outage.explains(cause)
                ? new RefusedException(503, "the database is not answering; try again in a moment", cause)
                : cause;
    }

    int status() {
        return status;
    }
}
