package dev.roost.formats.tasks;

import dev.roost.model.Position;
import dev.roost.model.TaskDraft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a file gave: its tasks in WGS84, and all that was left out.
 *
 * @param places where each task stands in the file, such as "line 12"
 * @param notes what had to be assumed or was passed over, and the doubts
 * @param doubts why the tasks may not be what the file means
 */
public record TaskFile(
        List<TaskDraft> tasks,
        List<String> places,
        List<Skipped> skipped,
        List<String> notes,
        Layout layout,
        List<String> doubts) {
    /** A task at the same spot as an earlier one. Both are indexes into the list of tasks. */
    public record Duplicate(int task, int sameAs) {}

    /** A millionth of a degree is about 10 cm. */
    private static final double STEPS_A_DEGREE = 1e6;

    public TaskFile {
        tasks = List.copyOf(tasks);
        places = List.copyOf(places);
        skipped = List.copyOf(skipped);
        notes = List.copyOf(notes);
        doubts = List.copyOf(doubts);
    }

    public TaskFile(
            List<TaskDraft> tasks, List<String> places, List<Skipped> skipped, List<String> notes, Layout layout) {
        this(tasks, places, skipped, notes, layout, List.of());
    }

    public List<Duplicate> duplicates() {
        Map<Position, Integer> firstAt = new HashMap<>();
        List<Duplicate> duplicates = new ArrayList<>();
        for (int task = 0; task < tasks.size(); task++) {
            Position at = tasks.get(task).at();
            Integer earlier = firstAt.putIfAbsent(
                    new Position(Math.rint(at.x() * STEPS_A_DEGREE), Math.rint(at.y() * STEPS_A_DEGREE)), task);
            if (earlier != null) {
                duplicates.add(new Duplicate(task, earlier));
            }
        }
        return duplicates;
    }
}
