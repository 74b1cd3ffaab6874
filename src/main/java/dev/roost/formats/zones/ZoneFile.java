package dev.roost.formats.zones;

import dev.roost.model.NoFlyZone;
import java.util.List;

/**
 * What a file gave.
 *
 * @param kind the file's format, such as "GeoJSON" or "ED-269"
 * @param leftOut a sentence for each reason why something gave no zone
 * @param assumed a sentence for each kind of height, time or permission that zones lose here, and each doubt
 */
public record ZoneFile(String kind, List<NoFlyZone> zones, List<String> leftOut, List<String> assumed) {
    public ZoneFile {
        zones = List.copyOf(zones);
        leftOut = List.copyOf(leftOut);
        assumed = List.copyOf(assumed);
    }
}
