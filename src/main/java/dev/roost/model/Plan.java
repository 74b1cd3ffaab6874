package dev.roost.model;

import java.util.List;

/** A whole mission in seconds from its start. Drive {@code i} leads to stop {@code i}; the last leads home. */
public record Plan(
        String strategy,
        double totalS,
        double truckM,
        double droneM,
        List<Drive> drives,
        List<Stop> stops,
        List<Unserved> unserved) {

    public Plan {
        drives = List.copyOf(drives);
        stops = List.copyOf(stops);
        unserved = List.copyOf(unserved);
    }

    /** Every sortie, stop by stop. Each takes one battery. */
    public List<Sortie> sorties() {
        return stops.stream().flatMap(stop -> stop.sorties().stream()).toList();
    }
}
