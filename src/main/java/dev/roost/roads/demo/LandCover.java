package dev.roost.roads.demo;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** The areas: the reservoir, built-up land round the streets, and woods on the higher ground. */
final class LandCover {
    private static final double SMALLEST_M2 = 14_000;

    private LandCover() {}

    static void addTo(OsmData osm, Land land, List<Road> roads, Nearness powerLines) {
        Nearness streets = new Nearness(300);
        roads.stream().filter(road -> road.highway().equals("residential")).forEach(road -> streets.add(road.spots()));
        Noise forests = new Noise(61, 2600, 2);
        Noise copses = new Noise(62, 620, 2);
        ToDoubleFunction<Spot> wooded = spot -> Math.min(
                300 * (0.7 * forests.at(spot) + 0.65 * copses.at(spot) + land.heightM(spot) / 600 - 0.42)
                        - 0.3 * Math.max(0, 900 - spot.metresToEdge()),
                Math.min(Math.min(streets.at(spot) - 130, powerLines.at(spot) - 55), land.metresToLake(spot) - 20));
        add(
                osm,
                spot -> -land.metresToLake(spot),
                4,
                "natural",
                "water",
                "water",
                "reservoir",
                "name",
                "Skerrow Water");
        add(osm, spot -> Math.min(85 - streets.at(spot), land.metresToWater(spot) - 25), 14, "landuse", "residential");
        add(osm, wooded, 28, "natural", "wood");
    }

    /** A coarser tolerance gives the straight edges of field boundaries. */
    private static void add(OsmData osm, ToDoubleFunction<Spot> field, double toleranceM, String... tags) {
        List<Coordinate[]> rings = Contours.of(field).stream()
                .map(ring -> straighten(ring, toleranceM))
                .toList();
        // JTS counts the area of a clockwise ring, here a hole, as positive.
        List<Coordinate[]> holes = rings.stream()
                .filter(ring -> Area.ofRingSigned(ring) > SMALLEST_M2)
                .toList();
        for (Coordinate[] outer : rings) {
            if (Area.ofRingSigned(outer) < -SMALLEST_M2) {
                List<List<Spot>> own = holes.stream()
                        .filter(hole -> PointLocation.isInRing(hole[0], outer))
                        .map(LandCover::spots)
                        .toList();
                osm.area(spots(outer), own, tags);
            }
        }
    }

    private static Coordinate[] straighten(List<Spot> ring, double toleranceM) {
        Coordinate[] corners =
                ring.stream().map(spot -> new Coordinate(spot.x(), spot.y())).toArray(Coordinate[]::new);
        return TopologyPreservingSimplifier.simplify(new GeometryFactory().createLinearRing(corners), toleranceM)
                .getCoordinates();
    }

    private static List<Spot> spots(Coordinate[] ring) {
        return Arrays.stream(ring).map(corner -> new Spot(corner.x, corner.y)).toList();
    }
}
