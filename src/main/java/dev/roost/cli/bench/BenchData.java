package dev.roost.cli.bench;

import dev.roost.formats.Json;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.ScenarioWriter;
import dev.roost.formats.terrain.HgtFiles;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.BadInputException;
import dev.roost.model.Scenario;
import dev.roost.roads.Region;
import dev.roost.roads.Regions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The benchmarks' inputs: public files from a folder, and scenarios that are generated unless the folder has them. */
public final class BenchData {
    private static final Path USUAL_FOLDER = Path.of("../shared");

    private final Path folder;
    private final boolean isMistyped;
    private final Path regions;

    /**
     * @param named the folder with {@code tsplib}, {@code osm} and perhaps {@code scenarios} in it, if the user gave one
     * @param regions where roads are imported
     */
    public BenchData(@Nullable Path named, Path regions) {
        this.folder = named == null ? USUAL_FOLDER : named;
        this.isMistyped = named != null && !Files.isDirectory(named);
        this.regions = regions;
    }

    /** Writes every scenario that can be generated, and tells of each file and of each extract that is missing. */
    public void writeScenarios(ResultFolder output, Consumer<String> notes) {
        for (UniformScenario uniform : UniformScenario.values()) {
            write(uniform.label(), uniform.generate(), output, notes);
        }
        for (MappedScenario mapped : MappedScenario.values()) {
            Path extract = folder.resolve(mapped.extract());
            if (Files.isRegularFile(extract)) {
                write(mapped.label(), mapped.generate(region(mapped)), output, notes);
            } else {
                notes.accept("left out " + mapped.label() + ".json, which is made from " + mapped.extract()
                        + " in the --test-data folder");
            }
        }
    }

    Scenario scenario(UniformScenario uniform) {
        return readOr(uniform.label(), uniform::generate);
    }

    Scenario scenario(MappedScenario mapped, Region region) {
        return readOr(mapped.label(), () -> mapped.generate(region));
    }

    /** Rutland with 300 zones. */
    Scenario zonedRutland(Supplier<Scenario> generator) {
        return readOr("rutland-zones", generator);
    }

    /** Imported afresh, so that no row gains from another's caches. */
    Region region(MappedScenario mapped) {
        Path file = file(mapped.extract());
        try {
            return new Regions(regions).add(mapped.label(), file, progress -> {});
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    Terrain terrain(String tile) {
        Path file = file("terrain/" + tile);
        try {
            return HgtFiles.open(List.of(file));
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read", e);
        }
    }

    <T> T read(String relative, Function<byte[], T> reader) {
        Path file = file(relative);
        try {
            return reader.apply(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read", e);
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    /** A folder that does not exist is an error, or a slip of the keys would measure other scenarios than were meant. */
    private Scenario readOr(String name, Supplier<Scenario> generator) {
        String relative = "scenarios/" + name + ".json";
        return isMistyped || Files.exists(folder.resolve(relative))
                ? read(relative, ScenarioReader::read)
                : generator.get();
    }

    private Path file(String relative) {
        Path file = folder.resolve(relative);
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file + ": no such file; name the benchmark data's folder with --test-data or "
                    + "ROOST_TEST_DATA. docs/benchmarks.md says where its files come from");
        }
        return file;
    }

    private static void write(String name, Scenario scenario, ResultFolder output, Consumer<String> notes) {
        output.write(name + ".json", Json.bytes(ScenarioWriter.toJson(scenario)));
        notes.accept("wrote " + output.path().resolve(name + ".json") + ": "
                + scenario.tasks().size() + " tasks");
    }
}
