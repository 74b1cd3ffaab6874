package dev.roost.formats.export;

import dev.roost.geo.terrain.HeightLimits;
import dev.roost.geo.terrain.Terrain;

/** What an export needs besides the plan. The aircraft counts only for DJI's files. */
public record ExportOptions(Terrain terrain, HeightLimits limits, Aircraft aircraft) {
    public static final ExportOptions DEFAULT = new ExportOptions(Terrain.UNKNOWN, HeightLimits.DEFAULT, Aircraft.M3E);
}
