package dev.roost.formats.zones;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.geo.Surface;
import dev.roost.geo.shapes.Polygons;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import java.time.Instant;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Reads zones for a mission round 1.55, 42.55, in the middle of 2026. */
final class ZoneReading {
    static final Position CENTRE = new Position(1.55, 42.55);
    static final Envelope AREA = new Envelope(1.1, 2, 42.2, 42.9);
    static final Instant NOW = Instant.parse("2026-06-15T12:00:00Z");
    static final HighestGround UNKNOWN = new HighestGround(Terrain.UNKNOWN, null, null);
    static final String YARD = """
            {"type": "Polygon", "coordinates": [[[1.546, 42.546], [1.554, 42.546], [1.554, 42.554], [1.546, 42.554]]]}""";

    private ZoneReading() {}

    static ZoneOptions options(double ceilingM, HighestGround ground, boolean swap) {
        return new ZoneOptions(
                null, swap, ceilingM, ground, NOW, new ZoneOptions.Mission(AREA, "the region", List.of(), 20));
    }

    static ZoneImport read(byte[] content) {
        return ZoneFiles.read("f", content, options(120, UNKNOWN, false));
    }

    static ZoneImport read(String text) {
        return read(text.getBytes(UTF_8));
    }

    /** The properties may be in single quotes. */
    static String feature(String properties, String geometry) {
        return "{\"type\": \"Feature\", \"properties\": {" + properties.replace('\'', '"') + "}, \"geometry\": "
                + geometry + "}";
    }

    static Geometry area(NoFlyZone zone) {
        return Polygons.of(zone.polygon(), at -> new Coordinate(at.x(), at.y()));
    }

    static boolean holds(NoFlyZone zone, double lon, double lat) {
        Geometry area = area(zone);
        return area.covers(area.getFactory().createPoint(new Coordinate(lon, lat)));
    }

    /** To the middle of its first side, which touches the circle. */
    static double radiusM(NoFlyZone zone, Position centre) {
        List<Position> ring = zone.polygon().get(0);
        return Surface.EARTH.metres(centre, Surface.EARTH.between(ring.get(0), ring.get(1), 0.5));
    }
}
