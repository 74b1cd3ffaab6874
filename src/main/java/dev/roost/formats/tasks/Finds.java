package dev.roost.formats.tasks;

import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import dev.roost.model.TaskDraft;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a reader finds in a file, in the file's own coordinates. Its points are its tasks; where it has none, its
 * lines' vertices are. Everything else is reported.
 */
final class Finds {
    private record Find(int order, String where, List<Position> positions, Map<String, String> fields) {}

    private record Omission(int order, Skipped skipped) {}

    private final List<Find> points = new ArrayList<>();
    private final List<Find> lines = new ArrayList<>();
    private final List<Omission> omissions = new ArrayList<>();
    private int count;

    void point(String where, Position at, Map<String, String> fields) {
        points.add(new Find(count++, where, List.of(at), fields));
    }

    void line(String where, List<Position> vertices, Map<String, String> fields) {
        lines.add(new Find(count++, where, vertices, fields));
    }

    void skip(String where, String reason) {
        omissions.add(new Omission(count++, new Skipped(where, reason)));
    }

    List<Position> positions() {
        return Stream.concat(points.stream(), lines.stream())
                .flatMap(find -> find.positions().stream())
                .toList();
    }

    TaskFile toFile(SourceCrs crs) {
        List<Omission> left = new ArrayList<>(omissions);
        if (!points.isEmpty()) {
            lines.forEach(line -> left.add(omit(line, "a line, not taken since the file has points")));
        }
        List<Find> taken = points.isEmpty() ? distinctVertices() : points;
        TaskFields fields = new TaskFields(taken.stream().map(Find::fields).toList());
        List<TaskDraft> tasks = new ArrayList<>();
        for (Find find : taken) {
            try {
                tasks.add(fields.draft(crs.toWgs84(find.positions().get(0)), find.fields()));
            } catch (BadInputException e) {
                left.add(omit(find, String.valueOf(e.getMessage())));
            }
        }
        left.sort(Comparator.comparingInt(Omission::order));
        return new TaskFile(tasks, left.stream().map(Omission::skipped).toList());
    }

    /** Lines that meet share a vertex, which is one pylon. */
    private List<Find> distinctVertices() {
        Set<Position> seen = new HashSet<>();
        List<Find> vertices = new ArrayList<>();
        for (Find line : lines) {
            for (int i = 0; i < line.positions().size(); i++) {
                Position at = line.positions().get(i);
                if (seen.add(at)) {
                    Map<String, String> fields = new LinkedHashMap<>(line.fields());
                    fields.putIfAbsent("vertex", String.valueOf(i + 1));
                    vertices.add(new Find(line.order(), line.where() + ", vertex " + (i + 1), List.of(at), fields));
                }
            }
        }
        return vertices;
    }

    private static Omission omit(Find find, String reason) {
        return new Omission(find.order(), new Skipped(find.where(), reason));
    }
}
