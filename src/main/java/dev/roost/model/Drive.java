package dev.roost.model;

import java.util.List;

/**
 * The truck's way from one stop, or the base, to the next.
 *
 * @param pathS when the truck is at each position of the path; empty in plans from other programs
 */
public record Drive(double departS, double arriveS, double distanceM, List<Position> path, List<Double> pathS) {
    public Drive {
        path = List.copyOf(path);
        pathS = List.copyOf(pathS);
        if (path.isEmpty()) {
            throw new BadInputException("a drive's path needs at least one position");
        }
        if (!pathS.isEmpty() && pathS.size() != path.size()) {
            throw new BadInputException("pathS needs one time for each position of path");
        }
    }
}
