package dev.roost.roads.parking;

import dev.roost.geo.Surface;
import dev.roost.geo.Vector3;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.roads.graph.Roadside;
import java.util.Locale;

/**
 * A point of a road at which the truck can stand.
 *
 * @param parking the point as a generated candidate, named after its position so that the name never moves
 * @param point the position in Cartesian metres
 * @param isBuiltUp known only for the points of the grid
 */
record ParkingPoint(Parking parking, Vector3 point, Roadside kind, int component, boolean isBuiltUp) {
    static ParkingPoint of(Position at, Roadside kind, int component) {
        String id = String.format(
                Locale.ROOT,
                "%.6f%s-%.6f%s",
                Math.abs(at.y()),
                at.y() < 0 ? "S" : "N",
                Math.abs(at.x()),
                at.x() < 0 ? "W" : "E");
        return new ParkingPoint(new Parking(id, at), Surface.EARTH.embed(at), kind, component, false);
    }

    ParkingPoint builtUp(boolean inside) {
        return new ParkingPoint(parking, point, kind, component, inside);
    }

    Position at() {
        return parking.at();
    }
}
