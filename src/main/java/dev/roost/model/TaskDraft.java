package dev.roost.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A task as a file or a request gives it: whoever accepts it supplies the id and dwell that it lacks. */
public record TaskDraft(
        @Nullable String id,
        Position at,
        @Nullable Double dwellS,
        boolean urgent,
        Map<String, String> attributes,
        @Nullable Capture capture,
        double heightM) {
    public TaskDraft {
        requireFew(attributes);
        // Validates by the same rules as the task it will become.
        attributes = new Task(
                        id == null ? "draft" : id,
                        at,
                        dwellS == null ? 0 : dwellS,
                        0,
                        null,
                        urgent,
                        attributes,
                        Capture.NONE,
                        false,
                        heightM)
                .attributes();
    }

    public TaskDraft(
            @Nullable String id, Position at, @Nullable Double dwellS, boolean urgent, Map<String, String> attributes) {
        this(id, at, dwellS, urgent, attributes, null, 0);
    }

    /** Not a task's own rule, since a stored task must load whatever the limits have become. */
    public static Map<String, String> requireFew(Map<String, String> attributes) {
        Limit.ATTRIBUTES.require(attributes.size());
        Limit.ATTRIBUTE_TEXT.require(Attributes.characters(attributes));
        return attributes;
    }

    public Task toTask(String taskId, double defaultDwellS, double arrivesS) {
        return new Task(
                taskId,
                at,
                dwellS == null ? defaultDwellS : dwellS,
                arrivesS,
                null,
                urgent,
                attributes,
                capture == null ? Capture.NONE : capture,
                capture != null,
                heightM);
    }
}
