package dev.roost.missions.live;

import dev.roost.execution.live.RandomTasks;
import dev.roost.missions.Intake;
import dev.roost.missions.MissionEditor;
import dev.roost.missions.TaskIntake;
import dev.roost.missions.planning.Grounds;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.RunMode;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.model.Scenario;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gives a rehearsal random tasks, so that it has something to replan for. */
@ApplicationScoped
public class RandomBatches {
    private final MissionEditor editor;
    private final Grounds grounds;

    RandomBatches(MissionEditor editor, Grounds grounds) {
        this.editor = editor;
        this.grounds = grounds;
    }

    /** The first batch arrives now, and the planner learns of each other one only when its time comes. */
    public Intake add(UUID id, @Nullable Integer count, int batches, double everyS, @Nullable Integer seed) {
        return editor.edit(id, change -> {
            change.requireOpen();
            MissionEntity mission = change.mission();
            Running running = Running.of(mission, grounds).require(RunMode.REHEARSAL, "takes random tasks");
            Scenario scenario = ScenarioStore.load(mission);
            RandomTasks random = new RandomTasks(
                    scenario,
                    running.roads(scenario).parkingCandidates(scenario),
                    seed == null ? mission.revision : seed);
            int each = count == null ? random.usualCount() : count;
            TaskIntake.requireRoomFor(mission.taskCount + each * batches);
            String more = batches == 1 ? "" : ", and " + TaskIntake.count(each * (batches - 1)) + " to come";
            change.extend(TaskIntake.count(each) + " added at random" + more, Map.of());
            List<String> added = new ArrayList<>();
            for (int batch = 0; batch < batches; batch++) {
                added.addAll(TaskIntake.append(
                        mission, random.draw(each), running.run().nowS() + batch * everyS));
            }
            return new Intake(added, List.of());
        });
    }
}
