package dev.roost.missions.requests;

/** A sound request that clashes with what is already there. The message is shown as it is. */
public class ConflictException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ConflictException(String message) {
        super(message);
    }
}
