package dev.roost.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the truck may stop.
 *
 * @param listed the candidates, or null to have them generated from the roads
 * @param added the operator's candidates, beside the listed or generated ones
 * @param forbidden circles in which no candidate counts
 */
public record ParkingRules(@Nullable List<Parking> listed, List<Parking> added, List<NoParking> forbidden) {
    public static final ParkingRules GENERATED = new ParkingRules(null, List.of(), List.of());

    public ParkingRules {
        listed = listed == null ? null : List.copyOf(listed);
        added = List.copyOf(added);
        forbidden = List.copyOf(forbidden);
        Require.uniqueIds("parking", join(listed, added), Parking::id);
        Require.uniqueIds("noParking", forbidden, NoParking::id);
    }

    public static ParkingRules of(List<Parking> listed) {
        return new ParkingRules(listed, List.of(), List.of());
    }

    /** The listed candidates, then the added ones. */
    public List<Parking> named() {
        return join(listed, added);
    }

    private static List<Parking> join(@Nullable List<Parking> listed, List<Parking> added) {
        return listed == null
                ? added
                : Stream.concat(listed.stream(), added.stream()).toList();
    }
}
