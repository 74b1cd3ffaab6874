package dev.roost.missions.live;

import dev.roost.execution.live.RandomTasks;
import dev.roost.missions.editing.MissionEditor;
import dev.roost.missions.planning.MissionRoads;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.RunMode;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.missions.tasks.AddedTasks;
import dev.roost.missions.tasks.TaskIntake;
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
    private final MissionRoads missionRoads;

    RandomBatches(MissionEditor editor, MissionRoads missionRoads) {
        this.editor = editor;
        this.missionRoads = missionRoads;
    }

    /** The first batch arrives now, and the planner learns of each other one only when its time comes. */
    public AddedTasks add(UUID id, @Nullable Integer count, int batches, double everyS, @Nullable Integer seed) {
        return editor.edit(id, change -> {
            change.requireOpen();
            MissionEntity mission = change.mission();
            Running running = Running.of(mission, missionRoads).require(RunMode.REHEARSAL, "takes random tasks");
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
            return new AddedTasks(added, List.of());
        });
    }
}
