package dev.roost.formats.gis;

import dev.roost.geo.Surface;
import dev.roost.model.Position;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.proj.TransverseMercatorProjection;

/** Roughly where a coordinate system is used. Proj4J does not have EPSG's areas, so these are generous estimates. */
final class CrsArea {
    /** Countries stretch one UTM zone over their whole width. */
    private static final double FARTHEST_FROM_MERIDIAN_M = 900_000;

    private static final double FARTHEST_ALONG_MERIDIAN_M = 2_000_000;
    private static final double FARTHEST_FROM_CENTRE_M = 5_000_000;

    private record Box(String codes, double west, double south, double east, double north) {}

    private static final List<Box> BOXES = List.of(
            new Box("258[23]\\d|230[23]\\d|4258|4230|303[45]|304\\d", -36, 24, 46, 85),
            new Box("27700|7405|4277", -9, 49.8, 2.1, 61),
            new Box("2990[023]|2157", -11, 51, -5, 56),
            new Box("2154|5698|275[67][1-4]|394[2-9]|3950", -6, 41, 10.5, 51.6),
            new Box("28992|7415", 2.5, 50.5, 7.5, 55.8),
            new Box("31370|3812", 2.2, 49.3, 6.6, 52),
            new Box("2056|21781", 5.7, 45.6, 10.8, 48),
            new Box("3146[6-9]|4647|5650", 3, 47, 15.5, 56),
            new Box("3125[4-9]|31287|3416", 9.3, 46.2, 17.4, 49.2),
            new Box("5514", 12, 47.5, 22.8, 51.2),
            new Box("217[6-9]|2180", 14, 48.8, 24.4, 56),
            new Box("23700", 16, 45.5, 23, 48.8),
            new Box("300[34]|779[12]|670[789]", 5.9, 34.7, 19, 47.2),
            new Box("3763", -10, 36.8, -6, 42.3),
            new Box("2100", 19, 34.5, 30, 42),
            new Box("300[6-9]|301[0-8]", 10, 54.9, 24.4, 69.2),
            new Box("3067", 19, 58.8, 31.8, 70.2),
            new Box("269[01]\\d|2692[0-3]|267[01]\\d|2672[0-2]", -180, 7, -47, 87),
            new Box("319[78]\\d", -123, -60, -25, 33),
            new Box("283[45]\\d|78[45]\\d|4283|3577", 93, -61, 174, -8),
            new Box("2193|27200", 165, -48, 179.5, -33.5));

    private CrsArea() {}

    static Predicate<Position> of(String name, Projection projection) {
        Box box = BOXES.stream()
                .filter(each -> name.matches("EPSG:(" + each.codes + ")"))
                .findFirst()
                .orElse(new Box("", -360, -90, 360, 90));
        return at -> at.x() >= box.west
                && at.x() <= box.east
                && at.y() >= box.south
                && at.y() <= box.north
                && isNearOrigin(projection, at);
    }

    private static boolean isNearOrigin(Projection projection, Position at) {
        double meridian = projection.getProjectionLongitudeDegrees();
        double parallel = projection.getProjectionLatitudeDegrees();
        // An origin on the equator or at a pole says nothing of the latitudes in use.
        boolean hasCentre = parallel != 0 && Math.abs(parallel) < 80;
        double fromCentreM = hasCentre ? Surface.EARTH.metres(at, new Position(meridian, parallel)) : 0;
        if (projection instanceof TransverseMercatorProjection
                || projection instanceof ExtendedTransverseMercatorProjection) {
            return Surface.EARTH.metres(at, new Position(meridian, at.y())) <= FARTHEST_FROM_MERIDIAN_M
                    && fromCentreM <= FARTHEST_ALONG_MERIDIAN_M;
        }
        return fromCentreM <= FARTHEST_FROM_CENTRE_M;
    }
}
