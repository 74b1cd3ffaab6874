package dev.roost.roads;

import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.TravelTimes;
import dev.roost.roads.atlas.MappedAreas;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The ground that one truck drives on. Safe to use from many threads; the same question gets the same answer. */
public interface Roads {
    /**
     * Where the truck really starts and ends.
     *
     * @throws dev.roost.model.BadInputException if no road is near enough
     */
    Position snapBase(Position base);

    /**
     * The scenario's listed or generated candidates and its added ones, each on a road that the truck can reach
     * from the base and return from, and none in a forbidden circle. Generated ones lie within a drone's reach of
     * some task, and keep their id and position whatever the tasks are.
     */
    List<Parking> parkingCandidates(Scenario scenario);

    /** Times between all these places, which lie on roads, numbered as in the list. */
    TravelTimes travelTimes(List<Position> places);

    /** Times from any point of a road, such as where a drive was interrupted, to each of these places. */
    double[] secondsFrom(Position start, List<Position> places);

    /** The quickest way between two points on roads. It takes as long as {@link #travelTimes} says. */
    Route route(Position from, Position to);

    /**
     * The distance to the nearest road, where the only roads to park on within some metres of a position are cut off
     * from the base; otherwise empty.
     */
    default OptionalDouble metresToCutOffRoad(Position base, Position at, double withinM) {
        return OptionalDouble.empty();
    }

    /** The towns, airfields and other areas round the roads, if they come from a map. */
    default Optional<MappedAreas> areas() {
        return Optional.empty();
    }

    /** The height of the ground round the roads, which real flight follows. */
    default Terrain terrain() {
        return Terrain.UNKNOWN;
    }

    /** The same roads, in a terrain. */
    default Roads over(Terrain terrain) {
        return terrain.equals(terrain()) ? this : new RoadsInTerrain(this, terrain);
    }
}
