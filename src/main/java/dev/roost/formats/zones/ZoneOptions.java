package dev.roost.formats.zones;

import dev.roost.model.NoFlyZone;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * How to read a zone file, and the flight that its zones are held against.
 *
 * @param crs an EPSG code, for projected coordinates whose file does not name its system
 * @param swap whether the two coordinates stand the other way round
 * @param mission null takes zones anywhere, and any number of them
 */
public record ZoneOptions(
        @Nullable String crs,
        boolean swap,
        double ceilingM,
        HighestGround ground,
        Instant now,
        @Nullable Mission mission) {

    /**
     * What the zones are to join.
     *
     * @param area where zones matter, in degrees, which run on past ±180°
     * @param areaName what that surrounds, such as "the region"
     * @param zones those that it has already
     * @param marginM for the new ones
     */
    public record Mission(Envelope area, String areaName, List<NoFlyZone> zones, double marginM) {}
}
