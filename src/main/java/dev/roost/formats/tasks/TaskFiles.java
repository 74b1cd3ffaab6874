package dev.roost.formats.tasks;

import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.SourceCrs;
import dev.roost.formats.gis.UnknownCrsException;
import dev.roost.formats.tasks.ChoiceNeededException.Choice;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads a task file of any kind. */
public final class TaskFiles {
    private TaskFiles() {}

    /** Reads with no option but an EPSG code, for coordinates whose file does not say what they are. */
    public static TaskFile read(String fileName, byte[] content, @Nullable String crs) {
        return readWith(fileName, content, new TaskOptions(crs, null, null, Columns.UNCHOSEN, false));
    }

    /**
     * Reads every task that the file holds, and refuses a file that holds none.
     *
     * @throws ChoiceNeededException where another option would make it readable
     */
    public static TaskFile readWith(String fileName, byte[] content, TaskOptions options) {
        try {
            TaskFile file = tasksOf(content, options);
            if (!file.tasks().isEmpty()) {
                return file;
            }
            String message = "it holds no tasks"
                    + file.skipped().stream()
                            .findFirst()
                            .map(first -> "; " + first.where() + ": " + first.reason())
                            .orElse("");
            if (hasTasks(content, options.swapped())) {
                throw new ChoiceNeededException(
                        message + " (it reads with the coordinates swapped; on the command line, give --swap)",
                        Choice.SWAP,
                        file.layout());
            }
            throw file.layout().chosen().x() == null || file.skipped().isEmpty()
                    ? new BadInputException(message)
                    : new ChoiceNeededException(message, Choice.COLUMNS, file.layout());
        } catch (BadInputException e) {
            throw e.at(fileName);
        }
    }

    private static boolean hasTasks(byte[] content, TaskOptions options) {
        try {
            return !tasksOf(content, options).tasks().isEmpty();
        } catch (BadInputException e) {
            return false;
        }
    }

    private static TaskFile tasksOf(byte[] content, TaskOptions options) {
        ReadingBudget budget = new ReadingBudget();
        Remarks remarks = new Remarks();
        Sources opened = new Sources(content, options, givenIfKnown(options), budget, remarks);
        List<Source> sources = opened.read();
        Source main = sources.stream()
                .filter(source -> source.layer().features().stream()
                        .flatMap(feature -> feature.shapes().stream())
                        .anyMatch(shape -> !shape.positions().isEmpty()))
                .findFirst()
                .orElse(sources.get(0));
        if (main.lackOfColumns().isPresent()) {
            throw new ChoiceNeededException(
                    main.lackOfColumns().get(), Choice.COLUMNS, main.layout(opened.names(), null, null));
        }
        Finds finds = new Finds(sources, budget);
        Set<String> systems = new LinkedHashSet<>();
        for (Source source : sources) {
            SourceCrs crs = crs(source, options, opened.names());
            // A table has swapped its own.
            UnaryOperator<Position> ordered =
                    options.swap() && source.table() == null ? at -> new Position(at.y(), at.x()) : at -> at;
            List<Position> taken = new ArrayList<>();
            finds.add(
                    source,
                    written -> {
                        Position at = crs.toWgs84(ordered.apply(written));
                        taken.add(ordered.apply(written));
                        return at;
                    },
                    sources.size() > 1);
            PositionDoubts.raise(taken, crs, source.remarks());
            remarks.addAll(sources.size() > 1 ? source.name() : "", source.remarks());
            if (source.lackOfColumns().isEmpty()) {
                systems.addAll(source.ownSystems().isEmpty() ? Set.of(crs.name()) : source.ownSystems());
            }
            if (source.kind().equals("Shapefile") && source.layer().declaredCrs() == null && options.crs() == null) {
                remarks.note(source.name() + " has no .prj file; its coordinates were read as WGS84 degrees");
            }
        }
        return finds.toFile(
                options.columns(), remarks, fields -> main.layout(opened.names(), String.join(", ", systems), fields));
    }

    /** One that is not known is refused later, when the layout can go with the refusal. */
    private static @Nullable SourceCrs givenIfKnown(TaskOptions options) {
        try {
            return options.crs() == null ? null : SourceCrs.named(options.crs());
        } catch (UnknownCrsException e) {
            return null;
        }
    }

    private static SourceCrs crs(Source source, TaskOptions options, List<String> sheets) {
        try {
            SourceCrs given = options.crs() == null ? null : SourceCrs.named(options.crs());
            return source.ownSystems().isEmpty() ? source.layer().crs(given) : SourceCrs.WGS84;
        } catch (UnknownCrsException e) {
            ChoiceNeededException needed = new ChoiceNeededException(
                    String.valueOf(e.getMessage()), Choice.CRS, source.layout(sheets, null, null));
            throw sheets.size() > 1 ? needed.at(source.name()) : needed;
        }
    }
}
