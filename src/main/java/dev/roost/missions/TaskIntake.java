package dev.roost.missions;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.roost.formats.Json;
import dev.roost.formats.ScenarioWriter;
import dev.roost.missions.store.TaskRows;
import dev.roost.model.BadInputException;
import dev.roost.model.Task;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

/** Adds tasks to missions and takes them out again, a whole batch or nothing. */
@ApplicationScoped
public class TaskIntake {
    private static final int MOST_TASKS = 250_000;

    private final MissionEditor editor;

    TaskIntake(MissionEditor editor) {
        this.editor = editor;
    }

    public Intake add(UUID id, TaskBatch batch, Idempotency request) {
        requireRoomFor(batch.drafts().size());
        String scope = id + "/tasks";
        return editor.edit(
                id,
                change -> request.earlierAnswer(scope, new TypeReference<Intake>() {})
                        .orElseGet(() -> request.remember(scope, change.mission(), add(change, batch))));
    }

    /** Takes tasks out again as if never added, and returns the ids of those that were there. */
    public List<String> remove(UUID id, List<String> taskIds) {
        return editor.edit(id, change -> {
            List<Task> removed = TaskRows.remove(change.mission(), taskIds);
            if (!removed.isEmpty()) {
                change.replan(
                        describe(removed) + " removed", Map.of("before", Json.array(removed, ScenarioWriter::task)));
            }
            return removed.stream().map(Task::id).toList();
        });
    }

    private static String describe(List<Task> tasks) {
        return tasks.size() == 1 ? "Task " + tasks.get(0).id() : String.format(Locale.ROOT, "%,d tasks", tasks.size());
    }

    static void requireRoomFor(int taskCount) {
        if (taskCount > MOST_TASKS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "a mission holds at most %,d tasks, and this would make %,d; split the work into several missions",
                    MOST_TASKS,
                    taskCount));
        }
    }

    private static Intake add(MissionChange change, TaskBatch batch) {
        TaskNaming naming = new TaskNaming(change.mission(), batch);
        List<Task> tasks = naming.tasks();
        requireRoomFor(change.mission().taskCount + tasks.size());
        if (!tasks.isEmpty()) {
            change.replan(describe(tasks) + " added", Map.of());
            TaskRows.append(change.mission(), tasks);
        }
        return new Intake(tasks.stream().map(Task::id).toList(), naming.skipped());
    }
}
