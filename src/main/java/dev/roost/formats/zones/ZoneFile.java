package dev.roost.formats.zones;

import dev.roost.model.NoFlyZone;
import java.util.List;

/**
 * What a file gave.
 *
 * @param kind "GeoJSON", "KML", "ED-269" or "ED-318"
 * @param leftOut a sentence for each thing that gave no zone
 * @param assumed a sentence for each height, time or permission that a zone has in the file and loses here
 */
public record ZoneFile(String kind, List<NoFlyZone> zones, List<String> leftOut, List<String> assumed) {
    public ZoneFile {
        zones = List.copyOf(zones);
        leftOut = List.copyOf(leftOut);
        assumed = List.copyOf(assumed);
    }
}
