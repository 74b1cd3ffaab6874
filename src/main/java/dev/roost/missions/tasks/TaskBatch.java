package dev.roost.missions.tasks;

import dev.roost.formats.tasks.Skipped;
import dev.roost.model.Position;
import dev.roost.model.Task;
import dev.roost.model.TaskDraft;
import java.util.List;

/**
 * Tasks on their way into a mission.
 *
 * @param skipped what their source could not read
 * @param dwellS for the drafts that have none
 */
public record TaskBatch(List<TaskDraft> drafts, List<Skipped> skipped, double dwellS, OnClash onClash) {
    /** What to do with a draft whose id is taken. */
    public enum OnClash {
        /** Refuse the whole batch: a program chose these ids and will use them. */
        REFUSE,
        /** Skip it: the ids are global, so it is the same thing. */
        SKIP,
        /** Skip it if it is at the same place, else rename it: two files may both number their rows from 1. */
        SKIP_OR_RENAME
    }

    public TaskBatch {
        // Validates by the same rule as a task's own dwell.
        dwellS = Task.of("draft", new Position(0, 0)).withDwellS(dwellS).dwellS();
    }
}
