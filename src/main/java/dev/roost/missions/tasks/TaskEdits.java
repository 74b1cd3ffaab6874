package dev.roost.missions.tasks;

import dev.roost.formats.ScenarioWriter;
import dev.roost.missions.editing.MissionEditor;
import dev.roost.missions.requests.MissingException;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.TaskEntity;
import dev.roost.model.Attributes;
import dev.roost.model.Task;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Changes one task. A change that changes nothing leaves the mission as it is. */
@ApplicationScoped
public class TaskEdits {
    private final MissionEditor editor;

    TaskEdits(MissionEditor editor) {
        this.editor = editor;
    }

    /** The edit sees the task under the mission's lock, so edits of different fields never undo each other. */
    public Task update(UUID mission, String task, UnaryOperator<Task> edit) {
        return change(mission, task, (old, nowS) -> edit.apply(old));
    }

    public Task cancel(UUID mission, String task) {
        return change(mission, task, (old, nowS) -> {
            double timeS = Math.max(nowS, old.arrivesS());
            return old.isCancelledAt(timeS) ? old : old.withCancelledS(timeS);
        });
    }

    public Task restore(UUID mission, String task) {
        return change(mission, task, (old, nowS) -> old.withCancelledS(null));
    }

    private Task change(UUID mission, String id, BiFunction<Task, Double, Task> edit) {
        return editor.edit(mission, change -> {
            TaskEntity stored = TaskEntity.byId(change.mission(), id)
                    .orElseThrow(() -> new MissingException("the mission has no task \"" + id + "\""));
            Task before = stored.toTask();
            Task after = edit.apply(before, RunEntity.nowS(change.mission()));
            change.mission().crs.requireValid("task \"" + id + "\"", after.at());
            TaskIntake.requireRoomForText(
                    change.mission(),
                    Attributes.characters(after.attributes()) - Attributes.characters(before.attributes()));
            stored.become(after, change.mission().crs);

            String description = "Task " + id + " " + verb(before, after);
            Map<String, Object> facts = Map.of("before", ScenarioWriter.task(before));
            if (!withoutAttributes(after).equals(withoutAttributes(before))) {
                change.requireOpen();
                boolean movesIt = !after.at().equals(before.at())
                        || after.dwellS() != before.dwellS()
                        || !Objects.equals(after.ownCapture(), before.ownCapture())
                        || after.heightM() != before.heightM();
                Flown.requireOpen(change.mission(), List.of(id), movesIt);
                change.replan(description, facts);
            } else if (!attributesInOrder(after).equals(attributesInOrder(before))) {
                change.note(description, facts);
            }
            return after;
        });
    }

    private static String verb(Task before, Task after) {
        if (!Objects.equals(before.cancelledS(), after.cancelledS())) {
            return after.cancelledS() == null ? "restored" : "cancelled";
        }
        if (before.urgent() != after.urgent()
                && before.withUrgent(after.urgent()).equals(after)) {
            return after.urgent() ? "marked urgent" : "no longer urgent";
        }
        return "changed";
    }

    private static Task withoutAttributes(Task task) {
        return new Task(
                task.id(),
                task.at(),
                task.dwellS(),
                task.arrivesS(),
                task.cancelledS(),
                task.urgent(),
                Map.of(),
                task.capture(),
                task.ownsCapture(),
                task.heightM());
    }

    private static List<Map.Entry<String, String>> attributesInOrder(Task task) {
        return List.copyOf(task.attributes().entrySet());
    }
}
