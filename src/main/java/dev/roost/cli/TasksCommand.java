package dev.roost.cli;

import dev.roost.formats.tasks.Columns;
import dev.roost.formats.tasks.TaskFile;
import dev.roost.formats.tasks.TaskFiles;
import dev.roost.formats.tasks.TaskGeoJson;
import dev.roost.formats.tasks.TaskOptions;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roost tasks}. */
@Command(name = "tasks", description = "Read a task file, and write its tasks as GeoJSON points in WGS84.")
final class TasksCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A table (CSV, XLSX, XLS, ODS), a map file (GeoJSON, Esri JSON, GeoPackage, KML, KMZ, GPX,"
                    + " zipped Shapefile) or a mission (.plan, .waypoints); - for standard input.")
    private Path file;

    @Option(
            names = "--crs",
            paramLabel = "EPSG:N",
            description = "The coordinate system, if the file does not name its own.")
    private @Nullable String crs;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "Read only this sheet or layer, or this file of a zip.")
    private @Nullable String sheet;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text's encoding, such as windows-1250.")
    private @Nullable String encoding;

    @Option(
            names = {"--x", "--lon"},
            paramLabel = "COLUMN",
            description = "The column of longitudes or eastings.")
    private @Nullable String x;

    @Option(
            names = {"--y", "--lat"},
            paramLabel = "COLUMN",
            description = "The column of latitudes or northings.")
    private @Nullable String y;

    @Option(names = "--id", paramLabel = "COLUMN", description = "The column of the tasks' ids.")
    private @Nullable String id;

    @Option(names = "--dwell", paramLabel = "COLUMN", description = "The column of the times to hover.")
    private @Nullable String dwell;

    @Option(names = "--urgent", paramLabel = "COLUMN", description = "The column that marks urgent tasks.")
    private @Nullable String urgent;

    @Option(names = "--swap", description = "The two coordinates stand the other way round.")
    private boolean swap;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        TaskOptions options = new TaskOptions(crs, sheet, encoding, new Columns(x, y, id, dwell, urgent), swap);
        TaskFile read = TaskFiles.readWith(file.toString(), InputFile.bytes(file), options);
        output.write(TaskGeoJson.toJson(read.tasks()));
        read.skipped().forEach(left -> output.notes().println("skipped " + left.where() + ": " + left.reason()));
        read.duplicates()
                .forEach(twin -> output.notes()
                        .println("note: " + read.places().get(twin.task()) + " is at the same spot as "
                                + read.places().get(twin.sameAs())));
        read.notes()
                .forEach(
                        note -> output.notes().println((read.doubts().contains(note) ? "warning: " : "note: ") + note));
        String guessed = read.layout().encoding();
        if (encoding == null && guessed != null && !guessed.startsWith("UTF")) {
            output.notes().println("note: read as " + guessed + "; if names look wrong, give --encoding");
        }
        output.notes()
                .println(PlanFigures.counted(read.tasks().size(), "task") + ", "
                        + read.skipped().size() + " skipped");
        return Main.DONE;
    }
}
