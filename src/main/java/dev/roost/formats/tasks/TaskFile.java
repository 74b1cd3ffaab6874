package dev.roost.formats.tasks;

import dev.roost.model.TaskDraft;
import java.util.List;

/** What a file gave: its tasks in WGS84, and all that was left out. */
public record TaskFile(List<TaskDraft> tasks, List<Skipped> skipped) {
    public TaskFile {
        tasks = List.copyOf(tasks);
        skipped = List.copyOf(skipped);
    }
}
