package dev.roost.missions.jobs;

/** This server cannot do something yet, but soon will: a job is tried again, and a request gets 503. */
public final class NotYetException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotYetException(String message) {
        super(message);
    }
}
