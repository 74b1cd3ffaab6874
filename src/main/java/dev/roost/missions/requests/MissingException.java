package dev.roost.missions.requests;

/** What was asked for does not exist. The message is shown as it is. */
public class MissingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MissingException(String message) {
        super(message);
    }

    public static MissingException region(String name) {
        return new MissingException("there is no region \"" + name + "\"");
    }

    public static MissingException mission(Object id) {
        return new MissingException("there is no mission " + id);
    }
}
