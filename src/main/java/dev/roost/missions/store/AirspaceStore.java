package dev.roost.missions.store;

import dev.roost.model.Airspace;

/** Replaces a mission's zones and wind. */
public final class AirspaceStore {
    private AirspaceStore() {}

    public static void replace(MissionEntity mission, Airspace old, Airspace airspace) {
        mission.windSpeedMps = airspace.wind().speedMps();
        mission.windFromDeg = airspace.wind().fromDeg();
        if (!airspace.noFly().equals(old.noFly())) {
            NoFlyZoneEntity.delete("missionId", mission.id);
            NoFlyZoneEntity.store(mission, airspace.noFly());
        }
    }
}
