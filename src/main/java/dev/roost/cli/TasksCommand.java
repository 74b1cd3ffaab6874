package dev.roost.cli;

import dev.roost.formats.tasks.TaskFile;
import dev.roost.formats.tasks.TaskFiles;
import dev.roost.formats.tasks.TaskGeoJson;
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
    @Parameters(index = "0", paramLabel = "FILE", description = "The task file; - for standard input.")
    private Path file;

    @Option(
            names = "--crs",
            paramLabel = "EPSG:N",
            description = "The coordinate system, if the file does not name its own.")
    private @Nullable String crs;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        TaskFile read = TaskFiles.read(file.toString(), InputFile.bytes(file), crs);
        output.write(TaskGeoJson.toJson(read.tasks()));
        read.skipped().forEach(left -> output.notes().println("skipped " + left.where() + ": " + left.reason()));
        output.notes()
                .println(PlanFigures.counted(read.tasks().size(), "task") + ", "
                        + read.skipped().size() + " skipped");
        return Main.DONE;
    }
}
