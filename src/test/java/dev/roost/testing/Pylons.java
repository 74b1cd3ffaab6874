package dev.roost.testing;

import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import org.locationtech.jts.geom.Coordinate;

/** Missions for made-up flights, outside every region. */
public final class Pylons {
    private Pylons() {}

    /** Stops 6 km apart, each with three tasks that one drone flies in one sortie. The tasks are named 1a, 1b and so on. */
    public static String scenario(int stops, int drones) {
        return """
                {"name": "Pylons", "base": %s, "parking": [%s], "tasks": [%s],
                 "fleet": {"drones": %d, "droneSpeedMps": 12, "rangeM": 5000, "setUpS": 60, "truckSpeedMps": 15}}""".formatted(
                at(0, 0),
                Bulk.joined(stops, i -> "{\"id\": \"p" + (i + 1) + "\", \"at\": " + at(6000 * (i + 1), 0) + "}"),
                Bulk.joined(
                        3 * stops,
                        i -> "{\"id\": \"%d%c\", \"dwellS\": 10, \"at\": %s}"
                                .formatted(
                                        i / 3 + 1,
                                        (char) ('a' + i % 3),
                                        at(6000 * (i / 3 + 1) + 200 * (i % 3 - 1), i % 3 == 1 ? 400 : 250))),
                drones);
    }

    /** Metres east and north of the base. */
    public static Position at(double eastM, double northM) {
        return new LocalProjection(Surface.EARTH, new Position(-31, 41)).toPosition(new Coordinate(eastM, northM));
    }
}
