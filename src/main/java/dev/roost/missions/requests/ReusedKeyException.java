package dev.roost.missions.requests;

/** An idempotency key came back with a different request. */
public class ReusedKeyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ReusedKeyException(String key) {
        super("the Idempotency-Key \"" + key + "\" was used for a different request; give each request its own key");
    }
}
