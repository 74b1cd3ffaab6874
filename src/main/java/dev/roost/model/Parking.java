package dev.roost.model;

/** A parking candidate: a place where the truck may stop and launch. */
public record Parking(String id, Position at) {
    public Parking {
        Require.label("id", id);
    }
}
