package dev.roost.formats.tasks;

import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Feature;
import dev.roost.formats.gis.Shape;
import dev.roost.model.Attributes;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import dev.roost.model.TaskDraft;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Sorts a file's features. Its points are its tasks; where it has none, its lines' vertices are. The rest is reported. */
final class Finds {
    /** A position in WGS84, or else the reason why there is none. */
    private record Find(String where, @Nullable Position at, String reason, Map<String, String> fields) {}

    /** What a task takes on its way into a mission, beside its texts. */
    private static final int TASK_BYTES = 400;

    private final List<Find> finds = new ArrayList<>();
    private final Set<Position> vertices = new HashSet<>();
    private final boolean hasPoints;
    private final ReadingBudget budget;

    Finds(List<Source> sources, ReadingBudget budget) {
        this.budget = budget;
        hasPoints = sources.stream()
                .flatMap(source -> source.layer().features().stream())
                .flatMap(feature -> feature.shapes().stream())
                .anyMatch(Shape.Point.class::isInstance);
    }

    void add(Source source, UnaryOperator<Position> toWgs84, boolean isOneOfMany) {
        source.lackOfColumns().ifPresent(lack -> skip(source.name(), lack));
        for (Feature feature : source.layer().features()) {
            String where = isOneOfMany ? source.place(feature.where()) : feature.where();
            for (Shape shape : feature.shapes()) {
                if (shape instanceof Shape.Point point) {
                    take(where, point.at(), toWgs84, feature.fields());
                } else if (shape instanceof Shape.Line && hasPoints) {
                    skip(where, "a line, not taken since the file has points");
                } else if (shape instanceof Shape.Line) {
                    takeVertices(where, shape.positions(), toWgs84, feature.fields());
                } else {
                    skip(
                            where,
                            shape instanceof Shape.Unreadable fault
                                    ? fault.reason()
                                    : "an area; only points and lines give tasks");
                }
            }
        }
    }

    /** Lines that meet share a vertex, which is one pylon. */
    private void takeVertices(
            String where, List<Position> line, UnaryOperator<Position> toWgs84, Map<String, String> ofLine) {
        for (int i = 0; i < line.size(); i++) {
            if (vertices.add(line.get(i))) {
                Map<String, String> fields = new LinkedHashMap<>(ofLine);
                fields.putIfAbsent("vertex", String.valueOf(i + 1));
                take(where + ", vertex " + (i + 1), line.get(i), toWgs84, fields);
            }
        }
    }

    private void take(String where, Position at, UnaryOperator<Position> toWgs84, Map<String, String> fields) {
        budget.spend(TASK_BYTES + where.length() + Feature.bytesOf(fields));
        try {
            finds.add(new Find(where, toWgs84.apply(at), "", Attributes.copyOf(fields)));
        } catch (BadInputException e) {
            skip(where, String.valueOf(e.getMessage()));
        }
    }

    private void skip(String where, String reason) {
        budget.spend(TASK_BYTES + where.length() + reason.length());
        finds.add(new Find(where, null, reason, Map.of()));
    }

    TaskFile toFile(Columns wanted, Remarks remarks, Function<TaskFields, Layout> layout) {
        TaskFields fields = new TaskFields(finds.stream().map(Find::fields).toList(), wanted);
        List<TaskDraft> tasks = new ArrayList<>();
        List<String> places = new ArrayList<>();
        List<Skipped> skipped = new ArrayList<>();
        for (Find find : finds) {
            try {
                if (find.at() == null) {
                    skipped.add(new Skipped(find.where(), find.reason()));
                } else {
                    tasks.add(fields.draft(find.at(), find.fields()));
                    places.add(find.where());
                }
            } catch (BadInputException e) {
                skipped.add(new Skipped(find.where(), String.valueOf(e.getMessage())));
            }
        }
        fields.questionDwells(finds.stream().map(Find::fields).toList(), tasks, remarks);
        return new TaskFile(tasks, places, skipped, remarks.notes(), layout.apply(fields), remarks.doubts());
    }
}
