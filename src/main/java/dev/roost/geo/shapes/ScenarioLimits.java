package dev.roost.geo.shapes;

import dev.roost.model.Attributes;
import dev.roost.model.BadInputException;
import dev.roost.model.Limit;
import dev.roost.model.NoFlyZone;
import dev.roost.model.ParkingRules;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.ZoneAbove;
import java.util.List;

/** Holds what comes in to the limits. The records do not, since what is stored must load whatever they become. */
public final class ScenarioLimits {
    private ScenarioLimits() {}

    public static Scenario require(Scenario scenario) {
        Limit.TASKS.require(scenario.tasks().size());
        Limit.MISSION_TEXT.require(scenario.tasks().stream()
                .mapToLong(task -> Attributes.characters(task.attributes()))
                .sum());
        requireParking(scenario.parking());
        requireZones(scenario.airspace().noFly());
        return scenario;
    }

    public static void requireParking(ParkingRules parking) {
        Limit.PARKING.require(parking.named().size());
        Limit.NO_PARKING.require(parking.forbidden().size());
    }

    public static void requireZones(List<NoFlyZone> zones) {
        List<List<Position>> rings =
                zones.stream().flatMap(zone -> zone.polygon().stream()).toList();
        Limit.ZONES.require(zones.size());
        Limit.MISSION_VERTICES.require(vertices(rings));
        for (NoFlyZone zone : zones) {
            try {
                requireOutline(zone.polygon());
            } catch (BadInputException e) {
                throw e.at("zone \"" + zone.id() + "\"");
            }
        }
        Crossings.requireFewAmong(rings);
    }

    /** They are counted apart from those that bar. */
    public static void requireZonesAbove(List<ZoneAbove> above) {
        Limit.ZONES.require(above.size());
        Limit.MISSION_VERTICES.require(above.stream()
                .mapToLong(each -> vertices(each.zone().polygon()))
                .sum());
    }

    /** An outer ring and its holes. */
    public static void requireOutline(List<List<Position>> rings) {
        Limit.ZONE_VERTICES.require(vertices(rings));
        Crossings.requireFewWithin(rings);
    }

    private static long vertices(List<List<Position>> rings) {
        return rings.stream().mapToLong(List::size).sum();
    }
}
