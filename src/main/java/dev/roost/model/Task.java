package dev.roost.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A point that a drone must visit.
 *
 * @param attributes the crew's own facts, such as a name; kept in order and never read by a planner
 * @param capture the shots to take; a scenario gives its own to each task that has none
 * @param ownsCapture whether the task names its capture itself
 * @param heightM how tall the thing is
 */
public record Task(
        String id,
        Position at,
        double dwellS,
        double arrivesS,
        @Nullable Double cancelledS,
        boolean urgent,
        Map<String, String> attributes,
        Capture capture,
        boolean ownsCapture,
        double heightM) {
    public Task {
        Require.between("heightM", heightM, 0, 1000);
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

    /** With no height, and the scenario's capture. */
    public Task(
            String id,
            Position at,
            double dwellS,
            double arrivesS,
            @Nullable Double cancelledS,
            boolean urgent,
            Map<String, String> attributes) {
        this(id, at, dwellS, arrivesS, cancelledS, urgent, attributes, Capture.NONE, false, 0);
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
        return new Task(id, at, seconds, arrivesS, cancelledS, urgent, attributes, capture, ownsCapture, heightM);
    }

    public Task withArrivesS(double timeS) {
        return new Task(id, at, dwellS, timeS, cancelledS, urgent, attributes, capture, ownsCapture, heightM);
    }

    public Task withCancelledS(@Nullable Double timeS) {
        return new Task(id, at, dwellS, arrivesS, timeS, urgent, attributes, capture, ownsCapture, heightM);
    }

    public Task withUrgent(boolean isUrgent) {
        return new Task(id, at, dwellS, arrivesS, cancelledS, isUrgent, attributes, capture, ownsCapture, heightM);
    }

    /** Null where it takes the scenario's. */
    public @Nullable Capture ownCapture() {
        return ownsCapture ? capture : null;
    }

    public Task withOwnCapture(@Nullable Capture own) {
        return new Task(
                id,
                at,
                dwellS,
                arrivesS,
                cancelledS,
                urgent,
                attributes,
                own == null ? Capture.NONE : own,
                own != null,
                heightM);
    }

    public Task withHeightM(double metres) {
        return new Task(id, at, dwellS, arrivesS, cancelledS, urgent, attributes, capture, ownsCapture, metres);
    }

    Task inheriting(Capture scenarios) {
        return ownsCapture || capture.equals(scenarios)
                ? this
                : new Task(id, at, dwellS, arrivesS, cancelledS, urgent, attributes, scenarios, false, heightM);
    }
}
