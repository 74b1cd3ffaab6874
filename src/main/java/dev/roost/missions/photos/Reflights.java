package dev.roost.missions.photos;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.roost.formats.photos.matching.Reflight;
import dev.roost.missions.Missions;
import dev.roost.missions.editing.MissionChange;
import dev.roost.missions.editing.MissionEditor;
import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.requests.Idempotency;
import dev.roost.missions.tasks.TaskBatch;
import dev.roost.missions.tasks.TaskIntake;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.model.TaskDraft;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Plans the tasks that lack shots again: in their mission while it runs, and otherwise in a new one. */
@ApplicationScoped
public class Reflights {
    /** The mission that will fly them, and their ids there. */
    public record Planned(UUID mission, List<String> added) {}

    private final MissionEditor editor;
    private final Missions missions;

    Reflights(MissionEditor editor, Missions missions) {
        this.editor = editor;
        this.missions = missions;
    }

    /**
     * Plans again the tasks that lack shots.
     *
     * @param only the tasks to choose among, or null for all
     */
    public Planned plan(UUID id, @Nullable Set<String> only, Idempotency request) {
        String scope = id + "/reflight";
        return editor.edit(
                id,
                change -> request.earlierAnswer(scope, new TypeReference<Planned>() {})
                        .orElseGet(() -> request.remember(scope, change.mission(), plan(change, only))));
    }

    private Planned plan(MissionChange change, @Nullable Set<String> only) {
        MatchedPhotos matched = MatchedPhotos.stored(change.mission());
        Set<String> ids = TaskShots.of(change.mission(), matched).stream()
                .filter(shots -> shots.state() == TaskShots.State.LACKING)
                .map(TaskShots::task)
                .filter(task -> only == null || only.contains(task))
                .collect(Collectors.toSet());
        if (ids.isEmpty()) {
            throw new ConflictException((only == null ? "no task lacks" : "none of these tasks lacks")
                    + " shots that are not planned already");
        }
        Scenario scenario = matched.scenario();
        List<Task> lacking = scenario.tasks().stream()
                .filter(task -> ids.contains(task.id()))
                .toList();
        return TaskShots.isUnderWay(change.mission()) ? here(change, scenario, lacking) : anew(scenario, lacking);
    }

    private static Planned here(MissionChange change, Scenario scenario, List<Task> lacking) {
        Set<String> taken = scenario.tasks().stream().map(Task::id).collect(Collectors.toCollection(HashSet::new));
        List<TaskDraft> drafts =
                lacking.stream().map(task -> Reflight.of(task, taken)).toList();
        TaskBatch batch = new TaskBatch(drafts, List.of(), 0, TaskBatch.OnClash.REFUSE);
        return new Planned(change.mission().id, TaskIntake.add(change, batch).added());
    }

    private Planned anew(Scenario old, List<Task> lacking) {
        Scenario scenario = old.withName(Reflight.named(old.name(), 1))
                .withTasks(lacking.stream().map(task -> task.withArrivesS(0)).toList());
        return new Planned(
                missions.store(scenario).id, lacking.stream().map(Task::id).toList());
    }
}
