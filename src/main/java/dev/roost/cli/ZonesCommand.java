package dev.roost.cli;

import dev.roost.formats.zones.HighestGround;
import dev.roost.formats.zones.ZoneFiles;
import dev.roost.formats.zones.ZoneImport;
import dev.roost.formats.zones.ZoneOptions;
import dev.roost.model.BadInputException;
import dev.roost.model.RealFlight;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roost zones}. */
@Command(name = "zones", description = "Read a zone file, and write the zones that bind a flight as GeoJSON in WGS84.")
final class ZonesCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "ED-269, ED-318, OpenAIR, GeoJSON, Esri JSON, KML, KMZ, GeoPackage or a zipped Shapefile;"
                    + " - for standard input.")
    private Path file;

    @Option(
            names = "--crs",
            paramLabel = "EPSG:N",
            description = "The coordinate system, if the file does not name its own.")
    private @Nullable String crs;

    @Option(names = "--swap", description = "The two coordinates stand the other way round.")
    private boolean swap;

    @Option(
            names = "--ceiling",
            paramLabel = "M",
            description = "The flight's greatest height above the ground (default: 120).")
    private double ceilingM = RealFlight.DEFAULT_CEILING_M;

    @Option(
            names = "--ground",
            paramLabel = "M",
            description = "The highest ground flown over, for floors that are given above sea level.")
    private @Nullable Double groundM;

    @Mixin
    private TerrainInput terrain;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        if (!(ceilingM > 0 && Double.isFinite(ceilingM))) {
            throw new BadInputException("--ceiling must be a height above 0, in metres");
        }
        HighestGround ground = new HighestGround(terrain.open(), null, groundM);
        ZoneOptions options = new ZoneOptions(crs, swap, ceilingM, ground, Instant.now(), null);
        ZoneImport read = ZoneFiles.read(file.toString(), InputFile.bytes(file), options);
        output.write(read.toGeoJson());
        read.leftOut().forEach(line -> output.notes().println("left out: " + line));
        read.assumed().forEach(line -> output.notes().println("note: " + line));
        read.warnings().forEach(line -> output.notes().println("warning: " + line));
        if (read.needsGround()) {
            output.notes().println("note: give --terrain or --ground, and zones high above the ground are left out");
        }
        output.notes().println(PlanFigures.counted(read.zones().size(), "zone") + ", read as " + read.kind());
        return Main.DONE;
    }
}
