package dev.roost.cli;

import dev.roost.formats.ScenarioReader;
import dev.roost.geo.Surface;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.BadInputException;
import dev.roost.model.Crs;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.roads.RoadNetwork;
import dev.roost.roads.Roads;
import dev.roost.roads.StraightRoads;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A scenario file and the roads that go with it. */
final class ScenarioInput {
    /** About as far as a truck goes from its base in a day's work. */
    private static final double NEAR_M = 200_000;

    @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario, as JSON; - for standard input.")
    private Path file;

    @Option(
            names = "--osm",
            paramLabel = "FILE",
            description = "Drive on the roads of this .osm.pbf, .osm or .osm.gz file.")
    private @Nullable Path osmFile;

    <T> T use(BiFunction<Scenario, Roads, T> work) {
        Scenario scenario = InputFile.read(file, ScenarioReader::read);
        if (osmFile == null) {
            return InputFile.blaming(file, () -> work.apply(scenario, straightRoads(scenario)));
        }
        if (scenario.crs() == Crs.PLANE) {
            throw new BadInputException(file + ": a scenario on the plane has no roads; leave out --osm");
        }
        if (!Files.isRegularFile(osmFile)) {
            throw new BadInputException(osmFile + ": no such file");
        }
        QuietLogs.install();
        try (RoadNetwork network =
                RoadNetwork.open(osmFile, DataFolder.byDefault().resolve("road-cache"))) {
            return InputFile.blaming(file, () -> work.apply(scenario, network.roadsFor(scenario.fleet())));
        }
    }

    private static Roads straightRoads(Scenario scenario) {
        try {
            return StraightRoads.of(scenario);
        } catch (BadInputException e) {
            throw scenario.crs() == Crs.PLANE
                    ? e
                    : new BadInputException(e.getMessage() + "; or give the roads with --osm FILE", e);
        }
    }

    /** The same, with the roads in a terrain. */
    <T> T use(TerrainInput terrain, PrintWriter notes, BiFunction<Scenario, Roads, T> work) {
        return use((scenario, roads) -> {
            Terrain ground = terrain.openFor(scenario);
            if (terrain.isGiven() && scenario.fleet().flight() == null) {
                notes.println(
                        "warning: the scenario has no fleet.flight, so it is planned on the level, without the terrain.");
            }
            if (tasksLookSwapped(scenario)) {
                notes.println("warning: the tasks' coordinates look swapped: the other way round, they lie near the"
                        + " base. A position is [longitude, latitude].");
            }
            return work.apply(scenario, roads.over(ground));
        });
    }

    private static boolean tasksLookSwapped(Scenario scenario) {
        Predicate<Position> isNear = at -> Surface.EARTH.metres(at, scenario.base()) < NEAR_M;
        long swapped = scenario.tasks().stream()
                .map(Task::at)
                .filter(at -> Math.abs(at.x()) <= 90 && !isNear.test(at) && isNear.test(new Position(at.y(), at.x())))
                .count();
        return scenario.crs() != Crs.PLANE && 2 * swapped > scenario.tasks().size();
    }
}
