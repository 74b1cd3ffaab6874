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

    /** The same plan with another sortie in place of one. The totals stay as they were. */
    public Plan replacing(Sortie old, Sortie other) {
        List<Stop> changed = stops.stream()
                .map(stop -> new Stop(
                        stop.parking(),
                        stop.at(),
                        stop.arriveS(),
                        stop.departS(),
                        stop.sorties().stream()
                                .map(sortie -> sortie.equals(old) ? other : sortie)
                                .toList()))
                .toList();
        return new Plan(strategy, totalS, truckM, droneM, drives, changed, unserved);
    }
}
