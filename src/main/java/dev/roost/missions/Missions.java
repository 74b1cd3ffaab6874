package dev.roost.missions;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.roost.formats.ScenarioWriter;
import dev.roost.missions.planning.Grounds;
import dev.roost.missions.planning.PlanningTrigger;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.model.Fleet;
import dev.roost.model.Scenario;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Creates, changes and deletes whole missions. */
@ApplicationScoped
public class Missions {
    private static final String CREATION = "missions";

    private final MissionEditor editor;
    private final Grounds grounds;
    private final PlanningTrigger trigger;

    Missions(MissionEditor editor, Grounds grounds, PlanningTrigger trigger) {
        this.editor = editor;
        this.grounds = grounds;
        this.trigger = trigger;
    }

    public UUID create(Scenario scenario, Idempotency request) {
        record Outcome(UUID id, boolean isNew) {}

        Outcome outcome = QuarkusTransaction.requiringNew().call(() -> {
            Optional<UUID> earlier = request.earlierAnswer(CREATION, new TypeReference<UUID>() {});
            if (earlier.isPresent()) {
                return new Outcome(earlier.get(), false);
            }
            MissionEntity mission = store(scenario);
            return new Outcome(request.remember(CREATION, mission, mission.id), true);
        });
        if (outcome.isNew()) {
            trigger.changed(outcome.id());
        }
        return outcome.id();
    }

    /** Changes what is not null. */
    public MissionSummary update(UUID id, @Nullable String name, @Nullable Fleet fleet) {
        return editor.edit(id, change -> {
            Scenario old = ScenarioStore.loadWithoutTasks(change.mission());
            Scenario updated = new Scenario(
                    name == null ? old.name() : name,
                    old.crs(),
                    old.base(),
                    old.region(),
                    fleet == null ? old.fleet() : fleet,
                    old.parking(),
                    old.tasks(),
                    old.airspace());
            if (!updated.name().equals(old.name())) {
                change.mission().name = updated.name();
                change.note("Mission renamed", Map.of("before", old.name()));
            }
            if (!updated.fleet().equals(old.fleet())) {
                grounds.requirePlannable(updated, change.mission().region);
                change.mission().useFleet(updated.fleet());
                change.replan("Fleet changed", Map.of("before", ScenarioWriter.fleet(old.fleet())));
            }
            return MissionSummary.of(change.mission());
        });
    }

    public MissionSummary replan(UUID id) {
        return editor.edit(id, change -> {
            change.replan("Replanned on request", Map.of());
            return MissionSummary.of(change.mission());
        });
    }

    public void delete(UUID id) {
        if (QuarkusTransaction.requiringNew().call(() -> MissionEntity.delete("id", id)) == 0) {
            throw MissingException.mission(id);
        }
        trigger.changed(id);
    }

    /** Stores a mission that waits for its first plan, in the caller's transaction. */
    MissionEntity store(Scenario scenario) {
        TaskIntake.requireRoomFor(scenario.tasks().size());
        String region = grounds.chooseRegion(scenario);
        grounds.requirePlannable(scenario, region);
        MissionEntity mission = ScenarioStore.create(scenario, region);
        new MissionChange(mission).askForPlan("Mission created", Map.of());
        return mission;
    }
}
