package dev.roost.missions.store;

import dev.roost.model.Airspace;
import dev.roost.model.ZoneAbove;
import java.util.List;

/** Replaces a mission's zones and wind. */
public final class AirspaceStore {
    private AirspaceStore() {}

    public static void replace(MissionEntity mission, Airspace old, Airspace airspace) {
        mission.windSpeedMps = airspace.wind().speedMps();
        mission.windFromDeg = airspace.wind().fromDeg();
        if (!airspace.noFly().equals(old.noFly())) {
            NoFlyZoneEntity.delete(NoFlyZoneEntity.BARRING, mission.id);
            NoFlyZoneEntity.store(mission, airspace.noFly());
        }
    }

    public static List<ZoneAbove> above(MissionEntity mission) {
        return NoFlyZoneEntity.loadAbove(mission);
    }

    public static void replaceAbove(MissionEntity mission, List<ZoneAbove> above) {
        NoFlyZoneEntity.delete(NoFlyZoneEntity.ABOVE, mission.id);
        for (int i = 0; i < above.size(); i++) {
            NoFlyZoneEntity.store(mission, above.get(i).zone(), i, above.get(i).floorM());
        }
    }
}
