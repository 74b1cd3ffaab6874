package dev.roost.web;

import dev.roost.missions.requests.MissingException;
import java.util.UUID;

/** Ids as they come in URLs. */
public final class Ids {
    private Ids() {}

    /** Text that is not an id names no mission. */
    public static UUID mission(String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException e) {
            throw MissingException.mission(text);
        }
    }
}
