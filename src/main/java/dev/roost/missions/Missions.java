package dev.roost.missions;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.roost.execution.live.Figures;
import dev.roost.execution.live.RandomTasks;
import dev.roost.formats.ScenarioWriter;
import dev.roost.formats.photos.matching.Reflight;
import dev.roost.missions.editing.AirspaceEdits;
import dev.roost.missions.editing.MissionChange;
import dev.roost.missions.editing.MissionEditor;
import dev.roost.missions.planning.MissionRoads;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.requests.Idempotency;
import dev.roost.missions.requests.MissingException;
import dev.roost.missions.store.AirspaceStore;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.missions.store.Sql;
import dev.roost.missions.tasks.TaskIntake;
import dev.roost.model.Capture;
import dev.roost.model.Fleet;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Creates, changes and deletes whole missions. */
@ApplicationScoped
public class Missions {
    private static final Logger LOG = Logger.getLogger(Missions.class);
    private static final String CREATION = "missions";
    private static final int LONGEST_STEM = 190;

    private final MissionEditor editor;
    private final MissionRoads missionRoads;

    Missions(MissionEditor editor, MissionRoads missionRoads) {
        this.editor = editor;
        this.missionRoads = missionRoads;
    }

    public UUID create(Scenario scenario, Idempotency request) {
        return QuarkusTransaction.requiringNew()
                .call(() -> request.earlierAnswer(CREATION, new TypeReference<UUID>() {})
                        .orElseGet(() -> {
                            MissionEntity mission = store(scenario);
                            return request.remember(CREATION, mission, mission.id);
                        }));
    }

    /** A fresh draft with a mission's tasks all there at the start, except cancelled ones and re-flights. */
    public UUID copy(UUID id, @Nullable String name, boolean keepRandom) {
        return QuarkusTransaction.requiringNew().call(() -> {
            MissionEntity original = MissionEntity.lockedForReading(id).orElseThrow(() -> MissingException.mission(id));
            Scenario old = ScenarioStore.load(original);
            Map<String, Task> reflights = Reflight.originals(old.tasks());
            List<Task> tasks = old.tasks().stream()
                    .filter(task -> !reflights.containsKey(task.id()))
                    .filter(task -> task.cancelledS() == null && (keepRandom || !RandomTasks.isOne(task)))
                    .map(task -> task.withArrivesS(0))
                    .toList();
            MissionEntity draft = store(
                    old.withName(name == null ? copyName(old.name()) : name).withTasks(tasks));
            AirspaceStore.replaceAbove(draft, AirspaceStore.above(original));
            draft.thresholdS = original.thresholdS;
            draft.tasksAccepted = original.tasksAccepted;
            return draft.id;
        });
    }

    private static String copyName(String name) {
        return name.length() > LONGEST_STEM ? name : name + " (copy)";
    }

    /** Changes what is not null. */
    public MissionSummary update(
            UUID id,
            @Nullable String name,
            @Nullable Fleet fleet,
            @Nullable Capture capture,
            @Nullable Double thresholdS,
            @Nullable Boolean diversions) {
        return editor.summarise(id, change -> {
            Scenario old = ScenarioStore.loadWithoutTasks(change.mission());
            Scenario updated =
                    old.withName(name == null ? old.name() : name).withFleet(fleet == null ? old.fleet() : fleet);
            if (!updated.name().equals(old.name())) {
                change.mission().name = updated.name();
                change.note("Mission renamed", Map.of("before", old.name()));
            }
            if (!updated.fleet().equals(old.fleet())) {
                missionRoads.requirePlannable(updated, change.mission().region);
                change.mission().useFleet(updated.fleet());
                change.replanFully("Fleet changed", Map.of("before", ScenarioWriter.fleet(old.fleet())));
                RunEntity.of(change.mission())
                        .ifPresent(run -> run.use(run.circumstances().replacing(Figures.of(old), run.nowS())));
                AirspaceEdits.barUnderCeiling(change);
            }
            if (capture != null && !capture.equals(old.capture())) {
                change.mission().useCapture(capture);
                change.replanFully("Shots changed", Map.of("before", ScenarioWriter.capture(old.capture())));
            }
            if (thresholdS != null && thresholdS != change.mission().thresholdS) {
                change.requireOpen();
                change.note("Change threshold set", Map.of("before", change.mission().thresholdS));
                change.mission().thresholdS = thresholdS;
                change.restartSearch();
            }
            if (diversions != null) {
                allowDiversions(change, diversions);
            }
        });
    }

    private static void allowDiversions(MissionChange change, boolean allowed) {
        change.requireOpen();
        RunEntity run = RunEntity.of(change.mission())
                .filter(found -> !found.isRehearsal())
                .orElseThrow(() -> new ConflictException("only a field run can allow or forbid diversions"));
        if (run.diversions != allowed) {
            run.diversions = allowed;
            change.note(allowed ? "Diversions allowed" : "Diversions forbidden", Map.of());
            change.mission().brokenRevision = change.mission().revision;
            change.restartSearch();
        }
    }

    public MissionSummary replan(UUID id) {
        return editor.summarise(id, change -> change.replanFully("Replanned on request", Map.of()));
    }

    /** Plans anew a region's open missions in real flight, whose heights were found without its newest tile. */
    public void replanOverTerrain(String region) {
        List<UUID> ids = QuarkusTransaction.requiringNew()
                .call(() -> Sql.list(
                        "select id from mission where region = ? and flight is not null and ended_at is null",
                        row -> row.getObject(1, UUID.class),
                        region));
        for (UUID id : ids) {
            try {
                editor.summarise(id, change -> change.replanFully("Terrain changed", Map.of()));
            } catch (MissingException | ConflictException e) {
                LOG.debugf("Mission %s ended before it could follow the terrain", id);
            }
        }
    }

    public void delete(UUID id) {
        if (QuarkusTransaction.requiringNew().call(() -> MissionEntity.delete("id", id)) == 0) {
            throw MissingException.mission(id);
        }
    }

    /** Stores a mission that waits for its first plan, in the caller's transaction. */
    public MissionEntity store(Scenario scenario) {
        TaskIntake.requireRoomFor(scenario.tasks().size());
        String region = missionRoads.chooseRegion(scenario);
        missionRoads.requirePlannable(scenario, region);
        MissionEntity mission = ScenarioStore.create(scenario, region);
        mission.thorough = true;
        MissionChange.askForFirstPlan(mission);
        return mission;
    }
}
