package dev.roost.missions.queries;

import dev.roost.missions.events.EventLog;
import dev.roost.missions.events.LogEntry;
import dev.roost.missions.events.MissionEvent;
import dev.roost.missions.requests.MissingException;
import dev.roost.missions.store.AirspaceStore;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.PlanVersionEntity;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.RunMode;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.missions.store.TaskRows;
import dev.roost.missions.store.TelemetryRows;
import dev.roost.model.Airspace;
import dev.roost.model.Capture;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.ZoneAbove;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads one mission. */
@ApplicationScoped
@Transactional
public class MissionQueries {
    private static final int EVENTS_PER_READ = 500;

    /** A plan with its number. */
    public record VersionedPlan(PlanSummary summary, Plan plan) {}

    public MissionSummary summary(UUID id) {
        return MissionSummary.of(require(id));
    }

    public Scenario scenario(UUID id) {
        return ScenarioStore.load(MissionEntity.lockedForReading(id).orElseThrow(() -> MissingException.mission(id)));
    }

    public Airspace airspace(UUID id) {
        return ScenarioStore.loadWithoutTasks(require(id)).airspace();
    }

    public List<ZoneAbove> zonesAbove(UUID id) {
        return AirspaceStore.above(require(id));
    }

    /** Empty for a mission that does not exist. */
    public TaskRows.Bulk bulk(UUID id) {
        return TaskRows.bulk(id);
    }

    /** The scenario that allows whatever was flown, however the fleet, the zones and the wind changed. */
    public Scenario widestScenario(UUID id) {
        Scenario scenario = scenario(id);
        return RunEntity.of(require(id))
                .map(run -> run.circumstances().widest(scenario.withCapture(Capture.NONE)))
                .orElse(scenario);
    }

    /** The given version, or the latest. */
    public VersionedPlan plan(UUID id, @Nullable Integer version) {
        MissionEntity mission = MissionEntity.lockedForReading(id).orElseThrow(() -> MissingException.mission(id));
        PlanVersionEntity stored = PlanVersionEntity.numbered(mission, version == null ? mission.lastVersion : version)
                .orElseThrow(() -> new MissingException(
                        mission.lastVersion == 0
                                ? "the mission has no plan yet"
                                : "there is no plan version " + version + "; the latest is " + mission.lastVersion));
        return new VersionedPlan(PlanSummary.of(mission, stored), stored.loadPlan());
    }

    public List<PlanSummary> plans(UUID id) {
        MissionEntity mission = require(id);
        return PlanVersionEntity.newestFirst(mission).stream()
                .map(version -> PlanSummary.of(mission, version))
                .toList();
    }

    /** The next events after one; or, after none that the mission knows, those that tell its present state. */
    public List<MissionEvent> events(UUID id, @Nullable Long after) {
        MissionEntity mission = require(id);
        return after == null || after > mission.lastEvent
                ? EventLog.current(mission)
                : EventLog.after(mission, after, EVENTS_PER_READ);
    }

    public List<LogEntry> log(UUID id, long after, long before, boolean newestFirst, int most) {
        return EventLog.page(require(id), after, before, newestFirst, most);
    }

    public List<TelemetryRows.Reading> telemetry(UUID id) {
        MissionEntity mission = require(id);
        return mission.mode == RunMode.FIELD ? TelemetryRows.all(mission) : List.of();
    }

    public long countIn(String region) {
        return MissionEntity.count("region", region);
    }

    private static MissionEntity require(UUID id) {
        return MissionEntity.byId(id).orElseThrow(() -> MissingException.mission(id));
    }
}
