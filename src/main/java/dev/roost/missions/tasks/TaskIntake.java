package dev.roost.missions.tasks;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.roost.formats.Json;
import dev.roost.formats.ScenarioWriter;
import dev.roost.missions.editing.MissionChange;
import dev.roost.missions.editing.MissionEditor;
import dev.roost.missions.requests.Idempotency;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.TaskRows;
import dev.roost.model.Attributes;
import dev.roost.model.Limit;
import dev.roost.model.Task;
import dev.roost.model.TaskDraft;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

/** Adds tasks to missions and takes them out again, a whole batch or nothing. */
@ApplicationScoped
public class TaskIntake {

    private final MissionEditor editor;

    TaskIntake(MissionEditor editor) {
        this.editor = editor;
    }

    public AddedTasks add(UUID id, TaskBatch batch, Idempotency request) {
        requireRoomFor(batch.drafts().size());
        String scope = id + "/tasks";
        return editor.edit(
                id,
                change -> request.earlierAnswer(scope, new TypeReference<AddedTasks>() {})
                        .orElseGet(() -> request.remember(scope, change.mission(), add(change, batch))));
    }

    /** Takes tasks out again as if never added, and returns the ids of those that were there. */
    public List<String> remove(UUID id, List<String> taskIds) {
        return editor.edit(id, change -> {
            Flown.requireOpen(change.mission(), taskIds, true);
            List<Task> removed = TaskRows.remove(change.mission(), taskIds);
            if (!removed.isEmpty()) {
                change.replan(
                        describe(removed) + " removed", Map.of("before", Json.array(removed, ScenarioWriter::task)));
            }
            return removed.stream().map(Task::id).toList();
        });
    }

    private static String describe(List<Task> tasks) {
        return tasks.size() == 1 ? "Task " + tasks.get(0).id() : count(tasks.size());
    }

    public static String count(int tasks) {
        return tasks == 1 ? "1 task" : String.format(Locale.ROOT, "%,d tasks", tasks);
    }

    /** Adds tasks that have no ids to a locked mission, and returns the ids that they got. */
    public static List<String> append(MissionEntity mission, List<TaskDraft> drafts, double arrivesS) {
        TaskBatch batch = new TaskBatch(drafts, List.of(), 0, TaskBatch.OnClash.REFUSE);
        List<Task> tasks = new TaskNaming(mission, batch, arrivesS).tasks();
        TaskRows.append(mission, tasks);
        return tasks.stream().map(Task::id).toList();
    }

    public static void requireRoomFor(int taskCount) {
        Limit.TASKS.require(taskCount);
    }

    static void requireRoomForText(MissionEntity mission, long moreCharacters) {
        if (moreCharacters > 0) {
            Limit.MISSION_TEXT.require(TaskRows.bulk(mission.id).characters() + moreCharacters);
        }
    }

    /** For a change that has the mission locked already. */
    public static AddedTasks add(MissionChange change, TaskBatch batch) {
        TaskNaming naming = new TaskNaming(change.mission(), batch, RunEntity.nowS(change.mission()));
        List<Task> tasks = naming.tasks();
        requireRoomFor(change.mission().taskCount + tasks.size());
        requireRoomForText(
                change.mission(),
                tasks.stream()
                        .mapToLong(task -> Attributes.characters(task.attributes()))
                        .sum());
        if (!tasks.isEmpty()) {
            change.extend(describe(tasks) + " added", Map.of());
            TaskRows.append(change.mission(), tasks);
        }
        return new AddedTasks(tasks.stream().map(Task::id).toList(), naming.skipped());
    }
}
