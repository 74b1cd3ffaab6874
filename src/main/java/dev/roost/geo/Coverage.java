package dev.roost.geo;

import dev.roost.model.Position;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The circles that drones can reach round a set of places. The polygons are drawn round the true circles, so they
 * never lose a task; whether one at the rim fits a battery, with its dwell, is left to {@link FlightTimes}.
 */
public final class Coverage {
    private static final int WGS84 = 4326;
    private static final int INDEXED_SIDES = 12;
    private static final int DRAWN_SIDES = 64;
    private static final GeometryFactory METRES = new GeometryFactory();
    private static final GeometryFactory DEGREES = new GeometryFactory(new PrecisionModel(), WGS84);

    private final LocalProjection projection;
    private final Polygon[] circles;
    private final STRtree index = new STRtree();

    /** Indexes a circle round each centre, in metres from an origin near them. */
    public Coverage(Surface surface, Position origin, List<Position> centres, double radiusM) {
        projection = new LocalProjection(surface, origin);
        circles = new Polygon[centres.size()];
        Coordinate[] unitRing = ring(INDEXED_SIDES, 1 / StrictMath.cos(Math.PI / INDEXED_SIDES));
        for (int i = 0; i < circles.length; i++) {
            Coordinate centre = projection.toMetres(centres.get(i));
            double drawnM = (radiusM + 1) * projection.mostStretchWithin(centre.distance(new Coordinate()) + radiusM);
            Coordinate[] ring = new Coordinate[unitRing.length];
            for (int k = 0; k < ring.length; k++) {
                ring[k] = new Coordinate(centre.x + drawnM * unitRing[k].x, centre.y + drawnM * unitRing[k].y);
            }
            circles[i] = METRES.createPolygon(ring);
            index.insert(circles[i].getEnvelopeInternal(), i);
        }
        index.build();
    }

    /** A circle in longitude and latitude, true in metres. It stays in one piece by running past ±180°. */
    public static Polygon circle(Position centre, double radiusM) {
        LocalProjection projection = new LocalProjection(Surface.EARTH, centre);
        Coordinate[] ring = ring(DRAWN_SIDES, radiusM);
        for (int k = 0; k < ring.length; k++) {
            Position at = projection.toPosition(ring[k]);
            ring[k] = new Coordinate(centre.x() + Math.IEEEremainder(at.x() - centre.x(), 360), at.y());
        }
        return DEGREES.createPolygon(ring);
    }

    private static Coordinate[] ring(int sides, double radius) {
        Coordinate[] ring = new Coordinate[sides + 1];
        for (int k = 0; k <= sides; k++) {
            double angle = 2 * Math.PI * (k % sides) / sides;
            ring[k] = new Coordinate(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
        }
        return ring;
    }

    /** The numbers of the centres whose circles hold a position, in rising order. */
    public IntStream covering(Position at) {
        Coordinate point = projection.toMetres(at);
        IntStream.Builder found = IntStream.builder();
        index.query(new Envelope(point), item -> {
            int centre = (Integer) item;
            if (SimplePointInAreaLocator.containsPointInPolygon(point, circles[centre])) {
                found.add(centre);
            }
        });
        return found.build().sorted();
    }
}
