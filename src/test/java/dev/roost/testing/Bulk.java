package dev.roost.testing;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Scenario JSON of any size, on the plane. */
public final class Bulk {
    private Bulk() {}

    public static String joined(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
    }

    public static String scenario(int drones, String members) {
        return """
                {"crs": "plane", "base": [0, 0],
                 "fleet": {"drones": %d, "droneSpeedMps": 10, "rangeM": 15000, "truckSpeedMps": 15}, %s}""".formatted(drones, members);
    }

    public static String task(int number, String attributes) {
        return "{\"id\": \"t" + number + "\", \"at\": [1, 2], \"attributes\": {" + attributes + "}}";
    }

    public static String zone(int number, String corners) {
        return "{\"id\": \"z" + number + "\", \"polygon\": [[" + corners + "]]}";
    }

    /** The corners of a circle with a radius of 1 km, this far east of [0, 5000]. */
    public static String circle(double eastM, int corners) {
        return joined(corners, i -> {
            double angle = 2 * Math.PI * i / corners;
            return "[" + (eastM + 1000 * Math.cos(angle)) + "," + (5000 + 1000 * Math.sin(angle)) + "]";
        });
    }
}
