package dev.roost.cli;

import dev.roost.formats.PlanReader;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.export.Aircraft;
import dev.roost.formats.export.Export;
import dev.roost.formats.export.ExportFile;
import dev.roost.formats.export.ExportFormat;
import dev.roost.formats.export.ExportOptions;
import dev.roost.formats.export.Exports;
import dev.roost.formats.export.Part;
import dev.roost.model.BadInputException;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code roost export}. */
@Command(name = "export", description = "Write a plan as files for the drones, the truck or the office.")
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario, as JSON.")
    private Path scenarioFile;

    @Parameters(index = "1", paramLabel = "PLAN", description = "The plan, as JSON; - for standard input.")
    private Path planFile;

    @Option(
            names = "--format",
            required = true,
            paramLabel = "F",
            description = "qgc, wpl, litchi or dji (a file a sortie); gpx, kml, geojson or csv.")
    private String format;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write to.")
    private Path folder;

    @Mixin
    private TerrainInput terrain;

    @Option(
            names = "--clearance",
            paramLabel = "M",
            description = "The least height above the ground, for a plan without heights (default: 50).")
    private @Nullable Double clearanceM;

    @Option(
            names = "--ceiling",
            paramLabel = "M",
            description = "The greatest height above the ground, for a plan without heights (default: 120).")
    private @Nullable Double ceilingM;

    @Option(
            names = "--launch-altitude",
            paramLabel = "M",
            description = "With --stop: its real height above the sea, in place of the terrain's.")
    private @Nullable Double launchAltitudeM;

    @Option(
            names = "--aircraft",
            paramLabel = "NAME",
            description = "For dji: m3e (the default), m3t, m3m, m3d, m3td, m30, m30t, m300 or m350.")
    private String aircraft = ExportOptions.DEFAULT.aircraft().name();

    @Option(names = "--stop", paramLabel = "N", description = "Only this stop, counted from 1.")
    private @Nullable Integer stop;

    @Option(names = "--sortie", paramLabel = "N", description = "Only this sortie of that stop, counted from 1.")
    private @Nullable Integer sortie;

    @Override
    public Integer call() {
        ExportFormat chosen = ExportFormat.named(format);
        Part part = new Part(stop, sortie);
        Scenario scenario = InputFile.read(scenarioFile, ScenarioReader::read);
        ExportOptions options = new ExportOptions(
                terrain.open(),
                ExportOptions.limits(scenario.fleet(), clearanceM, ceilingM),
                Aircraft.named(aircraft),
                launchAltitudeM);
        Plan plan = InputFile.read(planFile, PlanReader::read);
        Export export = InputFile.blaming(scenarioFile, () -> Exports.of(scenario, plan, part, chosen, options));

        PrintWriter notes = command.commandLine().getErr();
        try {
            Files.createDirectories(folder);
            for (ExportFile file : export.files()) {
                Files.write(folder.resolve(file.name()), file.content());
            }
            if (chosen.isForDrones() && stop == null && holdsOtherFlights(export, chosen)) {
                notes.println(
                        "warning: " + folder + " also holds flight files of an earlier export; do not fly those.");
            }
        } catch (IOException e) {
            throw new BadInputException(
                    folder + ": "
                            + (Files.isRegularFile(folder)
                                    ? "this is a file, not a folder"
                                    : "cannot write there: " + e.getMessage()),
                    e);
        }
        export.warnings().forEach(warning -> notes.println("warning: " + warning));
        export.advice().forEach(notes::println);
        notes.println(PlanFigures.counted(export.files().size(), "file") + " written to " + folder);
        return Main.DONE;
    }

    private boolean holdsOtherFlights(Export export, ExportFormat chosen) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("stop-.*\\." + chosen.extension()))
                            .count()
                    > export.files().size();
        }
    }
}
