package dev.roost.roads.demo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The roads so far, and new ones grown out of them a step at a time. */
final class RoadMap {
    /** Wider than the gaps between any road's vertices, so a growing road cannot cross one unawares. */
    private static final double CLEARANCE_M = 52;

    private static final double FIRST_STEP_M = 60;
    private static final double STEP_M = 32;

    /** @param joined whether it ends on another road */
    record Growth(List<Spot> spots, boolean joined) {}

    private final List<Road> roads = new ArrayList<>();
    private final Map<Integer, List<Spot>> vertices = new HashMap<>();

    List<Road> roads() {
        return roads;
    }

    void add(Road road) {
        roads.add(road);
        road.spots()
                .forEach(spot -> vertices.computeIfAbsent(cell(spot, 0, 0), unused -> new ArrayList<>())
                        .add(spot));
    }

    /** Grows until it has its length, leaves the allowed ground or meets a road, which it joins if that is ahead. */
    Growth grow(Spot from, double firstHeading, double lengthM, Noise bends, Predicate<Spot> allowed) {
        List<Spot> spots = new ArrayList<>(List.of(from));
        double heading = firstHeading;
        Spot next = from.step(heading, FIRST_STEP_M);
        while (spots.size() * STEP_M < lengthM && allowed.test(next) && allowed.test(next.towards(last(spots), 0.5))) {
            Optional<Spot> met = nearestVertex(next);
            if (met.isPresent()) {
                boolean ahead = spots.size() > 1 && StrictMath.cos(last(spots).headingTo(met.get()) - heading) > 0.85;
                if (ahead && allowed.test(met.get())) {
                    spots.addAll(List.of(last(spots).towards(met.get(), 0.5), met.get()));
                    return new Growth(spots, true);
                }
                break;
            }
            if (spots.size() == 1) {
                spots.add(from.towards(next, 0.5));
            }
            spots.add(next);
            heading += 0.2 * bends.at(next);
            next = next.step(heading, STEP_M);
        }
        return new Growth(spots, false);
    }

    private Optional<Spot> nearestVertex(Spot spot) {
        Spot nearest = null;
        double least = CLEARANCE_M;
        for (int around = 0; around < 9; around++) {
            for (Spot vertex : vertices.getOrDefault(cell(spot, around % 3 - 1, around / 3 - 1), List.of())) {
                if (spot.metresTo(vertex) < least) {
                    least = spot.metresTo(vertex);
                    nearest = vertex;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    private static Spot last(List<Spot> spots) {
        return spots.get(spots.size() - 1);
    }

    private static int cell(Spot spot, int east, int north) {
        return ((int) Math.floor(spot.x() / CLEARANCE_M) + east) * 4099
                + (int) Math.floor(spot.y() / CLEARANCE_M)
                + north;
    }
}
