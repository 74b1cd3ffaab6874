package dev.roost.missions.tasks;

import dev.roost.formats.tasks.Skipped;
import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.TaskRows;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import dev.roost.model.Task;
import dev.roost.model.TaskDraft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a batch's drafts into tasks whose ids are new to the mission. */
final class TaskNaming {
    private static final int LEAST_IDS_TRIED = 64;
    private static final int LONGEST_STEM = 190;

    private final MissionEntity mission;
    private final TaskBatch batch;
    private final double arrivesS;
    private final Set<String> given;
    private final Set<String> taken;
    private final Map<String, Position> places = new HashMap<>();
    private final List<Task> tasks = new ArrayList<>();
    private final List<Skipped> skipped;

    TaskNaming(MissionEntity mission, TaskBatch batch, double arrivesS) {
        this.arrivesS = arrivesS;
        this.mission = mission;
        this.batch = batch;
        this.skipped = new ArrayList<>(batch.skipped());
        this.given = batch.drafts().stream()
                .map(TaskDraft::id)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        if (batch.onClash() == TaskBatch.OnClash.SKIP_OR_RENAME) {
            TaskRows.all(mission).forEach(task -> places.put(task.id(), task.at()));
            this.taken = new HashSet<>(places.keySet());
        } else {
            this.taken = TaskRows.taken(mission, given);
        }
        Iterator<String> fresh = freshIds().iterator();
        for (TaskDraft draft : batch.drafts()) {
            accept(draft, draft.id() == null ? fresh.next() : draft.id());
        }
    }

    List<Task> tasks() {
        return tasks;
    }

    List<Skipped> skipped() {
        return skipped;
    }

    private void accept(TaskDraft draft, String wanted) {
        String id = wanted;
        for (int copy = 2; taken.contains(id) || (!id.equals(wanted) && given.contains(id)); copy++) {
            if (batch.onClash() == TaskBatch.OnClash.REFUSE) {
                throw places.containsKey(id)
                        ? new BadInputException("the id \"" + id + "\" is used twice")
                        : new ConflictException("the mission already has a task \"" + id + "\"; nothing was added");
            }
            if (batch.onClash() == TaskBatch.OnClash.SKIP || draft.at().equals(places.get(id))) {
                skipped.add(new Skipped(wanted, "already in the mission"));
                return;
            }
            id = stem(wanted) + " (" + copy + ")";
        }
        mission.crs.requireValid("task \"" + id + "\"", draft.at());
        taken.add(id);
        places.put(id, draft.at());
        tasks.add(draft.toTask(id, batch.dwellS(), arrivesS));
    }

    private static String stem(String id) {
        if (id.length() <= LONGEST_STEM) {
            return id;
        }
        return id.substring(0, Character.isLowSurrogate(id.charAt(LONGEST_STEM)) ? LONGEST_STEM - 1 : LONGEST_STEM);
    }

    /** Numbered on from all the tasks ever accepted, so that a removed task's id never comes to mean another. */
    private List<String> freshIds() {
        int wanted = (int)
                batch.drafts().stream().filter(draft -> draft.id() == null).count();
        int tried = Math.max(wanted, LEAST_IDS_TRIED);
        List<String> fresh = new ArrayList<>();
        for (int first = mission.tasksAccepted + 1; fresh.size() < wanted; first += tried) {
            List<String> ids = IntStream.range(first, first + tried)
                    .mapToObj(number -> "task-" + number)
                    .filter(id -> !given.contains(id))
                    .toList();
            Set<String> used = TaskRows.taken(mission, ids);
            ids.stream().filter(id -> !used.contains(id)).forEach(fresh::add);
        }
        return fresh;
    }
}
