package dev.roost.roads.atlas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The ground that a region covers: the convex hull of its roads, with a margin. */
final class Extent {
    private static final int MOST_POINTS_HELD = 50_000;
    private static final double MARGIN = Mercator.pixel(10) * 8;

    private List<Coordinate> points = new ArrayList<>();

    void include(Coordinate[] road) {
        points.addAll(Arrays.asList(road));
        if (points.size() > MOST_POINTS_HELD) {
            points = new ArrayList<>(Arrays.asList(hull().getCoordinates()));
        }
    }

    Feature feature() {
        Coordinate[] ring = hull().buffer(MARGIN).getCoordinates();
        for (Coordinate corner : ring) {
            corner.setCoordinate(new Coordinate(Math.rint(corner.x), Math.rint(corner.y)));
        }
        return Feature.area(FeatureKind.EXTENT, List.<Coordinate[]>of(ring), List.of());
    }

    private Geometry hull() {
        return new ConvexHull(points.toArray(Coordinate[]::new), Feature.GEOMETRY).getConvexHull();
    }
}
