package dev.roost.roads.graph;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.index.LocationIndex;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds roads by place. GraphHopper's own snapping gives up after a number of tiles, not of metres, so this searches
 * its index by boxes instead and is exact up to the limit asked for.
 */
public final class RoadIndex {
    /** The least that a degree of latitude measures, so that a box is never too small. */
    private static final double DEGREE_M = 110_574;

    private static final double FIRST_RADIUS_M = 30;

    /** A rounded position this near a junction is at it, and free to leave by any of its roads. */
    private static final double AT_JUNCTION_M = 0.2;

    private final BaseGraph graph;
    private final LocationIndex index;

    RoadIndex(BaseGraph graph, LocationIndex index) {
        this.graph = graph;
        this.index = index;
    }

    /** The edge in the direction in which it is stored. */
    public EdgeIteratorState edge(int id) {
        return graph.getEdgeIteratorStateForKey(2 * id);
    }

    /** A box that holds everything within some metres of another. */
    public static Envelope widen(Envelope box, double metres) {
        double degrees = Math.min(180, metres / DEGREE_M);
        double poleward = Math.min(90, Math.max(-box.getMinY(), box.getMaxY()) + degrees);
        Envelope wide = new Envelope(box);
        wide.expandBy(Math.min(360, degrees / StrictMath.cos(StrictMath.toRadians(poleward))), degrees);
        return wide;
    }

    public static Envelope around(Position at, double metres) {
        return widen(new Envelope(at.x(), at.x(), at.y(), at.y()), metres);
    }

    /** Every edge that enters the box, and some that pass near it, in rising order. */
    public int[] edgesIn(Envelope box) {
        IntArrayList edges = new IntArrayList();
        index.query(new BBox(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()), edges::add);
        int[] sorted = edges.toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    public Optional<RoadPoint> nearest(Position at, double limitM, Predicate<EdgeIteratorState> wanted) {
        for (double radiusM = Math.min(FIRST_RADIUS_M, limitM); ; radiusM = Math.min(3 * radiusM, limitM)) {
            Foot best = null;
            for (int id : edgesIn(around(at, radiusM))) {
                EdgeIteratorState edge = edge(id);
                if (wanted.test(edge)) {
                    Foot foot = foot(at, edge);
                    best = best == null || foot.squaredDegrees < best.squaredDegrees ? foot : best;
                }
            }
            RoadPoint point = best == null ? null : measure(at, best);
            if (point != null && point.offsetM() <= radiusM) {
                return Optional.of(point);
            }
            if (radiusM >= limitM) {
                return Optional.empty();
            }
        }
    }

    /** The point of one edge that is nearest to a position. */
    public RoadPoint project(Position at, int edge) {
        return measure(at, foot(at, edge(edge)));
    }

    private record Foot(int edge, int segment, double share, double squaredDegrees) {}

    private static Foot foot(Position at, EdgeIteratorState edge) {
        PointList points = edge.fetchWayGeometry(FetchMode.ALL);
        double shrink = StrictMath.cos(StrictMath.toRadians(at.y()));
        Foot best = new Foot(edge.getEdge(), 0, 0, Double.POSITIVE_INFINITY);
        for (int i = 0; i + 1 < points.size(); i++) {
            double x = (points.getLon(i) - at.x()) * shrink;
            double y = points.getLat(i) - at.y();
            double dx = (points.getLon(i + 1) - points.getLon(i)) * shrink;
            double dy = points.getLat(i + 1) - points.getLat(i);
            double squaredLength = dx * dx + dy * dy;
            double share = squaredLength == 0 ? 0 : Math.max(0, Math.min(1, -(x * dx + y * dy) / squaredLength));
            double squared = (x + share * dx) * (x + share * dx) + (y + share * dy) * (y + share * dy);
            if (squared < best.squaredDegrees) {
                best = new Foot(edge.getEdge(), i, share, squared);
            }
        }
        return best;
    }

    private RoadPoint measure(Position at, Foot foot) {
        RoadLine line = new RoadLine(edge(foot.edge));
        double startM = line.alongM(foot.segment);
        double alongM = startM + foot.share * (line.alongM(foot.segment + 1) - startM);
        if (Math.min(alongM, line.lengthM() - alongM) < AT_JUNCTION_M) {
            alongM = alongM < line.lengthM() / 2 ? 0 : line.lengthM();
        }
        return new RoadPoint(foot.edge, alongM, line.lengthM(), Surface.EARTH.metres(at, line.at(alongM)));
    }
}
