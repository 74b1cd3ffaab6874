package dev.roost.testing;

import dev.roost.model.Airspace;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import java.util.List;
import java.util.stream.IntStream;

/** Small scenarios on the plane, with round figures: everything moves at 10 m/s, and a battery lasts 1,000 s. */
public final class Scenarios {
    public static final Position BASE = at(0, 0);

    private Scenarios() {}

    public static Position at(double x, double y) {
        return new Position(x, y);
    }

    public static Task task(String id, double x, double y) {
        return Task.of(id, at(x, y));
    }

    public static Fleet fleet(int drones) {
        return Fleet.of(drones, 10, 10_000, 10);
    }

    /** The candidates are named p1, p2 and so on. */
    public static Scenario plane(Fleet fleet, List<Position> parking, Task... tasks) {
        List<Parking> candidates = IntStream.range(0, parking.size())
                .mapToObj(i -> new Parking("p" + (i + 1), parking.get(i)))
                .toList();
        return new Scenario(
                "test", Crs.PLANE, BASE, null, fleet, ParkingRules.of(candidates), List.of(tasks), Airspace.OPEN);
    }
}
