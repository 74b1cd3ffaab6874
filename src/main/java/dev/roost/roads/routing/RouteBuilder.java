package dev.roost.roads.routing;

import com.graphhopper.util.EdgeIteratorState;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import dev.roost.roads.graph.RoadLine;
import dev.roost.roads.graph.RoadPoint;
import dev.roost.roads.graph.VanWeighting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Gathers a route's vertices, with the time at each, edge by edge. */
final class RouteBuilder {
    /** An end this near the road stands in for its foot on the road. */
    private static final double SAME_PLACE_M = 0.5;

    private final VanWeighting van;
    private final List<Position> path = new ArrayList<>();
    private final List<Double> elapsedS = new ArrayList<>();
    private double ticks;

    RouteBuilder(VanWeighting van, Position start) {
        this.van = van;
        path.add(start);
        elapsedS.add(0.0);
    }

    /** Steps from the start onto its road. */
    void join(EdgeIteratorState edge, RoadPoint point) {
        ticks = van.offRoadTicks(point.offsetM());
        if (point.offsetM() > SAME_PLACE_M) {
            add(new RoadLine(edge).at(point.alongM()), ticks);
        }
    }

    /** The whole edge, from its base node to its adjacent one. The time for turning into it is spread along it. */
    void drive(EdgeIteratorState edge, double turnTicks) {
        RoadLine line = new RoadLine(edge);
        follow(line, 0, line.lengthM(), turnTicks + van.calcEdgeWeight(edge, false) * VanWeighting.TICKS_PER_WEIGHT);
    }

    void drivePart(EdgeIteratorState edge, double fromM, double toM) {
        if (fromM != toM) {
            follow(new RoadLine(edge), fromM, toM, van.ticks(edge, toM < fromM, Math.abs(toM - fromM)));
        }
    }

    <R> R finish(Position end, int totalTicks, BiFunction<List<Position>, List<Double>, R> route) {
        int last = path.size() - 1;
        if (last > 0 && Surface.EARTH.metres(path.get(last), end) <= SAME_PLACE_M) {
            path.remove(last);
            elapsedS.remove(last);
        }
        double totalS = Router.seconds(totalTicks);
        path.add(end);
        elapsedS.add(totalS);
        // Shortcuts of more than two days are rounded, and could leave a vertex later than the end.
        elapsedS.replaceAll(seconds -> Math.min(seconds, totalS));
        return route.apply(path, elapsedS);
    }

    private void follow(RoadLine line, double fromM, double toM, double takesTicks) {
        for (int step = 0; step < line.size(); step++) {
            int vertex = fromM < toM ? step : line.size() - 1 - step;
            double share = (line.alongM(vertex) - fromM) / (toM - fromM);
            if (share > 0 && share < 1) {
                add(line.vertex(vertex), ticks + share * takesTicks);
            }
        }
        ticks += takesTicks;
        add(line.at(toM), ticks);
    }

    private void add(Position vertex, double atTicks) {
        if (!vertex.equals(path.get(path.size() - 1))) {
            path.add(vertex);
            elapsedS.add(atTicks / VanWeighting.TICKS_PER_SECOND);
        }
    }
}
