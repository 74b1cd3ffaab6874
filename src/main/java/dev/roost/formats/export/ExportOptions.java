package dev.roost.formats.export;

import dev.roost.geo.terrain.HeightLimits;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.BadInputException;
import dev.roost.model.Fleet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an export needs besides the plan.
 *
 * @param limits for sorties that have no heights of their own
 * @param aircraft counts only for DJI's files
 * @param launchAltitudeM the measured height above the sea of one stop; null to take it from the terrain
 */
public record ExportOptions(
        Terrain terrain,
        HeightLimits limits,
        Aircraft aircraft,
        @Nullable Double launchAltitudeM) {
    public static final ExportOptions DEFAULT = new ExportOptions(Terrain.UNKNOWN, HeightLimits.DEFAULT, Aircraft.M3E);

    public ExportOptions {
        if (launchAltitudeM != null && !(launchAltitudeM >= -500 && launchAltitudeM <= 9000)) {
            throw new BadInputException("the launch altitude must be from -500 to 9000 m above the sea");
        }
    }

    public ExportOptions(Terrain terrain, HeightLimits limits, Aircraft aircraft) {
        this(terrain, limits, aircraft, null);
    }

    /** With the fleet's own clearance and ceiling. */
    public static ExportOptions of(Fleet fleet, Terrain terrain) {
        return new ExportOptions(terrain, limits(fleet, null, null), DEFAULT.aircraft);
    }

    /** The heights that were asked for, and for those that were not, the fleet's. */
    public static HeightLimits limits(Fleet fleet, @Nullable Double clearanceM, @Nullable Double ceilingM) {
        HeightLimits own = fleet.flight() == null ? HeightLimits.DEFAULT : HeightLimits.of(fleet.flight());
        return new HeightLimits(
                Objects.requireNonNullElse(clearanceM, own.clearanceM()),
                Objects.requireNonNullElse(ceilingM, own.ceilingM()));
    }
}
