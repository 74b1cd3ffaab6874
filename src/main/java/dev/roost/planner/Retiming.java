package dev.roost.planner;

import dev.roost.geo.FlightTimes;
import dev.roost.geo.Surface;
import dev.roost.model.Fleet;
import dev.roost.model.RealFlight;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.model.Wind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Times a path that is already laid down, as a flight model whose legs are the path's own straight stretches. */
final class Retiming {
    private Retiming() {}

    static List<Waypoint> of(
            List<Waypoint> path, double fromS, Fleet fleet, Wind wind, Surface surface, Map<String, Task> tasks) {
        FlightTimes straight =
                new FlightTimes(surface, path.stream().map(Waypoint::at).toList(), fleet.droneSpeedMps(), wind);
        double[] heightM = path.stream()
                .map(Waypoint::heightM)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        RealFlight real = heightM.length == path.size() ? fleet.flight() : null;
        Fleet flown = fleet.withFlight(real, 0);
        List<Visit> visits = path.stream()
                .map(waypoint -> Visit.of(waypoint, waypoint.task() == null ? null : tasks.get(waypoint.task()), flown))
                .toList();
        double leavesS = fromS;
        if (real != null && path.get(0).at().equals(path.get(1).at())) {
            // It rises from the truck, or has already stopped at its next task.
            leavesS += heightM[0] == 0 && heightM[1] > 0
                    ? real.launchS()
                    : -visits.get(1).brakeS();
        }
        List<Waypoint> onward = new ArrayList<>();
        new FlightModel(
                        flown,
                        straight,
                        visits,
                        List.of(),
                        real == null ? null : new TerrainLegs(fleet, real, straight, heightM, null))
                .fly(0, leavesS, IntStream.range(1, path.size()).boxed().toList(), 0, onward);

        List<Waypoint> timed = new ArrayList<>(List.of(path.get(0).withAtS(fromS)));
        for (int i = 1; i < path.size(); i++) {
            double landS = real != null && i == path.size() - 1 ? real.landS() : 0;
            timed.add(path.get(i).withAtS(onward.get(i - 1).atS() + landS));
        }
        return timed;
    }
}
