package dev.roost.missions.store;

import dev.roost.model.Airspace;
import dev.roost.model.Scenario;
import dev.roost.model.Wind;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Stores a scenario as a mission, and reads it back exactly. */
public final class ScenarioStore {
    private ScenarioStore() {}

    /**
     * Stores a new mission at revision 1.
     *
     * @param region whose roads the truck drives, or null if it drives straight
     */
    public static MissionEntity create(Scenario scenario, @Nullable String region) {
        MissionEntity mission = new MissionEntity();
        mission.id = UUID.randomUUID();
        mission.name = scenario.name();
        mission.status = MissionStatus.DRAFT;
        mission.crs = scenario.crs();
        mission.base = Shapes.point(scenario.crs(), scenario.base());
        mission.region = region;
        mission.regionNamed = scenario.region() != null;
        mission.useFleet(scenario.fleet());
        mission.useCapture(scenario.capture());
        mission.windSpeedMps = scenario.airspace().wind().speedMps();
        mission.windFromDeg = scenario.airspace().wind().fromDeg();
        mission.revision = 1;
        mission.planningState = PlanningState.IDLE;
        mission.createdAt = MissionEntity.now();
        mission.updatedAt = mission.createdAt;
        mission.persistAndFlush();
        ParkingRuleEntity.store(mission, scenario.parking());
        NoFlyZoneEntity.store(mission, scenario.airspace().noFly());
        TaskRows.append(mission, scenario.tasks());
        return mission;
    }

    public static Scenario load(MissionEntity mission) {
        return loadWithoutTasks(mission).withTasks(TaskRows.all(mission));
    }

    /** Without the tasks that are still to arrive at a mission time. */
    public static Scenario loadKnownAt(MissionEntity mission, double timeS) {
        return loadWithoutTasks(mission)
                .withTasks(TaskRows.all(mission).stream()
                        .filter(task -> task.isKnownAt(timeS))
                        .toList());
    }

    public static Scenario loadWithoutTasks(MissionEntity mission) {
        return new Scenario(
                mission.name,
                mission.crs,
                mission.basePosition(),
                mission.regionNamed ? mission.region : null,
                mission.toFleet(),
                ParkingRuleEntity.load(mission),
                List.of(),
                new Airspace(NoFlyZoneEntity.load(mission), new Wind(mission.windSpeedMps, mission.windFromDeg)),
                mission.toCapture());
    }
}
