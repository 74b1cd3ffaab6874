package dev.roost.formats.tasks;

import dev.roost.geo.Surface;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import dev.roost.model.TaskDraft;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A file as read, held against the region that it is meant for.
 *
 * @param far the indexes of the tasks more than {@link #FAR_M} outside the region's bounds
 * @param looksSwapped whether most tasks are far, and would be near with the coordinates the other way round
 */
public record TaskPreview(TaskFile file, List<Integer> far, boolean looksSwapped) {
    public static final double FAR_M = 20_000;

    /** Bounds whose west is greater than their east span the antimeridian. */
    public record Bounds(double west, double south, double east, double north) {
        boolean isFar(Position at) {
            double halfWidth = (east - west + (east < west ? 360 : 0)) / 2;
            double fromMiddle = Math.IEEEremainder(at.x() - west - halfWidth, 360);
            Position nearest = new Position(
                    west + halfWidth + Math.max(-halfWidth, Math.min(halfWidth, fromMiddle)),
                    Math.max(south, Math.min(north, at.y())));
            return Surface.EARTH.metres(at, nearest) > FAR_M;
        }
    }

    public static TaskPreview of(String fileName, byte[] content, TaskOptions options, Bounds region) {
        TaskFile file = TaskFiles.readWith(fileName, content, options);
        List<Integer> far = IntStream.range(0, file.tasks().size())
                .filter(task -> region.isFar(file.tasks().get(task).at()))
                .boxed()
                .toList();
        boolean mostlyFar = 2 * far.size() > file.tasks().size();
        return new TaskPreview(file, far, mostlyFar && isMostlyNear(fileName, content, options.swapped(), region));
    }

    /** Reads again, since projected coordinates must be swapped before they are transformed. */
    private static boolean isMostlyNear(String fileName, byte[] content, TaskOptions options, Bounds region) {
        try {
            List<TaskDraft> tasks =
                    TaskFiles.readWith(fileName, content, options).tasks();
            return 2 * tasks.stream().filter(task -> region.isFar(task.at())).count() < tasks.size();
        } catch (BadInputException e) {
            return false;
        }
    }
}
