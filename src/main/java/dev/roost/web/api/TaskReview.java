package dev.roost.web.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.roost.formats.tasks.ChoiceNeededException;
import dev.roost.formats.tasks.Layout;
import dev.roost.formats.tasks.Skipped;
import dev.roost.formats.tasks.TaskFile;
import dev.roost.formats.tasks.TaskPreview;
import dev.roost.missions.tasks.TaskBatch;
import dev.roost.model.Position;
import dev.roost.model.Task;
import dev.roost.model.TaskDraft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A task file held against a mission. The preview and the upload both come from it, so they agree. */
final class TaskReview {
    /** A millionth of a degree is about 10 cm. */
    private static final double STEPS_A_DEGREE = 1e6;

    private final TaskPreview preview;
    private final List<Row> rows = new ArrayList<>();
    private final List<TaskDraft> taken = new ArrayList<>();
    private final List<Skipped> leftOut = new ArrayList<>();

    /**
     * A task as read.
     *
     * @param sameAs an earlier row, or a task of the mission, at the same spot
     * @param taken whether confirming would add it
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Row(
            String where,
            @Nullable String id,
            Position at,
            boolean far,
            @Nullable String sameAs,
            boolean taken) {}

    /** What a person must say before the file can be read. */
    public record Need(String choice, String detail) {}

    /** The preview's answer. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Answer(
            Layout layout,
            @Nullable Need needs,
            List<Row> tasks,
            List<Skipped> skipped,
            List<String> notes,
            List<String> doubts,
            boolean looksSwapped) {

        static Answer asking(ChoiceNeededException need) {
            Need needs = new Need(need.choice().name().toLowerCase(Locale.ROOT), String.valueOf(need.getMessage()));
            boolean isSwap = need.choice() == ChoiceNeededException.Choice.SWAP;
            return new Answer(need.layout(), needs, List.of(), List.of(), List.of(), List.of(), isSwap);
        }
    }

    TaskReview(TaskPreview preview, List<Task> present, boolean skipFar, boolean skipDuplicates) {
        this.preview = preview;
        TaskFile file = preview.file();
        Set<Integer> far = Set.copyOf(preview.far());
        Map<Position, String> firstAt = new HashMap<>();
        Map<String, Position> placeOfId = new HashMap<>();
        for (Task task : present) {
            placeOfId.put(task.id(), task.at());
            if (task.cancelledS() == null) {
                firstAt.putIfAbsent(spot(task.at()), "the mission's task " + task.id());
            }
        }
        for (int i = 0; i < file.tasks().size(); i++) {
            TaskDraft draft = file.tasks().get(i);
            String where = file.places().get(i);
            String sameAs = firstAt.putIfAbsent(spot(draft.at()), where);
            boolean isTaken = false;
            if (skipFar && far.contains(i)) {
                leftOut.add(new Skipped(where, "far from the region"));
            } else if (skipDuplicates && sameAs != null) {
                leftOut.add(new Skipped(where, "at the same spot as " + sameAs));
            } else {
                taken.add(draft);
                // The mission itself skips a task that it has under the same id.
                isTaken = draft.id() == null || !draft.at().equals(placeOfId.putIfAbsent(draft.id(), draft.at()));
            }
            rows.add(new Row(where, draft.id(), draft.at(), far.contains(i), sameAs, isTaken));
        }
    }

    Answer answer() {
        TaskFile file = preview.file();
        return new Answer(
                file.layout(), null, rows, file.skipped(), file.notes(), file.doubts(), preview.looksSwapped());
    }

    TaskBatch batch(double dwellS) {
        List<Skipped> skipped = new ArrayList<>(preview.file().skipped());
        skipped.addAll(leftOut);
        return new TaskBatch(taken, skipped, dwellS, TaskBatch.OnClash.SKIP_OR_RENAME);
    }

    private static Position spot(Position at) {
        return new Position(Math.rint(at.x() * STEPS_A_DEGREE), Math.rint(at.y() * STEPS_A_DEGREE));
    }
}
