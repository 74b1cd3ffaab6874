package dev.roost.web.api;

import dev.roost.formats.export.Flight;
import dev.roost.geo.terrain.FlightPath;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A sortie's heights along its way. They are above its launch point; the ground's are null where it is unknown.
 *
 * @param launchGroundM the launch point's height above the sea
 * @param tasksAlongM how far along the way each task lies
 */
public record Profile(
        int stop,
        int sortie,
        int drone,
        boolean terrainKnown,
        @Nullable Double launchGroundM,
        @Nullable Double leastAboveGroundM,
        @Nullable Double mostAboveGroundM,
        List<FlightPath.ProfilePoint> points,
        List<Double> tasksAlongM,
        List<String> warnings) {

    static Profile of(Flight flight, List<String> warnings) {
        FlightPath path = flight.path();
        return new Profile(
                flight.stop(),
                flight.number(),
                flight.drone(),
                path.isTerrainKnown(),
                path.launchGroundM(),
                path.leastAboveGroundM(),
                path.mostAboveGroundM(),
                path.profile(),
                IntStream.range(0, flight.steps().size())
                        .filter(step -> flight.steps().get(step).task() != null)
                        .mapToObj(step -> path.points().get(step).alongM())
                        .toList(),
                warnings);
    }
}
