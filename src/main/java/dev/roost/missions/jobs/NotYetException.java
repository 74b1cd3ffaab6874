package dev.roost.missions.jobs;

/** This server cannot do something yet: a job is tried again, and a request gets 503. */
public final class NotYetException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean endsByItself;

    /** For what the server will soon be able to do. */
    public NotYetException(String message) {
        this(message, true);
    }

    private NotYetException(String message, boolean endsByItself) {
        super(message);
        this.endsByItself = endsByItself;
    }

    /** For what only another server, or this one after a restart, can do. It uses up one of a job's attempts. */
    public static NotYetException untilRestarted(String message) {
        return new NotYetException(message, false);
    }

    boolean endsByItself() {
        return endsByItself;
    }
}
