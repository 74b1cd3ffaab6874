package dev.roost.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A point that a drone must visit.
 *
 * @param attributes the crew's own facts, such as a name; kept in order and never read by a planner
 */
public record Task(
        String id,
        Position at,
        double dwellS,
        double arrivesS,
        @Nullable Double cancelledS,
        boolean urgent,
        Map<String, String> attributes) {

    public Task {
        Require.label("id", id);
        Require.notNegative("dwellS", dwellS);
        Require.notNegative("arrivesS", arrivesS);
        if (cancelledS != null) {
            Require.notNegative("cancelledS", cancelledS);
        }
        attributes.forEach((key, value) -> {
            Require.storable("an attribute", key);
            Require.storable("an attribute", value);
        });
        attributes = Attributes.copyOf(attributes);
    }

    public static Task of(String id, Position at) {
        return new Task(id, at, 0, 0, null, false, Map.of());
    }

    public boolean isKnownAt(double timeS) {
        return arrivesS <= timeS;
    }

    public boolean isCancelledAt(double timeS) {
        return cancelledS != null && cancelledS <= timeS;
    }

    public Task withDwellS(double seconds) {
        return new Task(id, at, seconds, arrivesS, cancelledS, urgent, attributes);
    }

    public Task withArrivesS(double timeS) {
        return new Task(id, at, dwellS, timeS, cancelledS, urgent, attributes);
    }

    public Task withCancelledS(@Nullable Double timeS) {
        return new Task(id, at, dwellS, arrivesS, timeS, urgent, attributes);
    }

    public Task withUrgent(boolean isUrgent) {
        return new Task(id, at, dwellS, arrivesS, cancelledS, isUrgent, attributes);
    }
}
