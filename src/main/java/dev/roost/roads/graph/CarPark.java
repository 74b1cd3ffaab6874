package dev.roost.roads.graph;

import com.graphhopper.util.EdgeIteratorState;
import dev.roost.model.Position;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;

/** A mapped car park or lay-by, which the import notes on the roads that serve it. */
final class CarPark {
    /** How far from its edge a car park's road may pass. */
    private static final double ENTRANCE_M = 30;

    private final Roadside kind;
    private final Coordinate[] outline;
    private final Envelope box;

    /** @param kind {@code PRIVATE} where the public may not park or there is no open sky */
    CarPark(Roadside kind, Coordinate[] outline) {
        this.kind = kind;
        this.outline = outline;
        this.box = CoordinateArrays.envelope(outline);
    }

    /** The aisles of a private car park seldom say that they are private. */
    void closeRoadsInside(RoadIndex index, EdgeValues values) {
        if (kind != Roadside.PRIVATE || !CoordinateArrays.isRing(outline)) {
            return;
        }
        for (int id : index.edgesIn(box)) {
            EdgeIteratorState edge = index.edge(id);
            if (edge.get(values.roadside) == Roadside.BACK_WAY) {
                Position middle = new RoadLine(edge).at(edge.getDistance() / 2);
                if (PointLocation.isInRing(new Coordinate(middle.x(), middle.y()), outline)) {
                    edge.set(values.roadside, Roadside.PRIVATE);
                }
            }
        }
    }

    /** Marks the point of road nearest to the middle, unless that road is no place to stop. */
    void markBay(RoadIndex index, EdgeValues values) {
        if (kind == Roadside.PRIVATE) {
            return;
        }
        Position middle = new Position(box.centre().x, box.centre().y);
        double limitM = ENTRANCE_M + box.getDiameter() / 2 * RoadGraph.MEAN_DEGREE_M;
        index.nearest(middle, limitM, edge -> edge.getDistance() >= RoadGraph.SHORTEST_PARKING_M)
                .ifPresent(point -> {
                    EdgeIteratorState edge = index.edge(point.edge());
                    if (edge.get(values.roadside).allowsParking()) {
                        int step = (int) (point.alongM() / point.lengthM() * EdgeValues.BAY_STEPS);
                        edge.set(values.bay, Math.max(1, Math.min(EdgeValues.BAY_STEPS - 1, step)));
                        edge.set(values.bayKind, kind);
                    }
                });
    }
}
