package dev.roost.roads;

import dev.roost.model.Position;
import java.util.List;

/**
 * A way along the roads, with both ends: two or more positions, even where they are the same place.
 *
 * @param elapsedS the driving time from the start to each position of the path
 */
public record Route(List<Position> path, List<Double> elapsedS, double distanceM) {
    public Route {
        path = List.copyOf(path);
        elapsedS = List.copyOf(elapsedS);
        if (path.size() < 2 || path.size() != elapsedS.size()) {
            throw new IllegalArgumentException("A route needs two or more positions and a time for each");
        }
    }

    public double seconds() {
        return elapsedS.get(elapsedS.size() - 1);
    }
}
