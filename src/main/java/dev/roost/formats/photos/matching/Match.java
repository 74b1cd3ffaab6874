package dev.roost.formats.photos.matching;

import org.jspecify.annotations.Nullable;

/**
 * The task that a photo shows.
 *
 * @param reason why it is doubtful, or has no task
 */
public record Match(
        @Nullable String task, boolean doubtful, @Nullable String reason) {
    public static Match sure(String task) {
        return new Match(task, false, null);
    }

    public static Match none(@Nullable String reason) {
        return new Match(null, false, reason);
    }

    static Match doubtful(String task, String reason) {
        return new Match(task, true, reason);
    }
}
