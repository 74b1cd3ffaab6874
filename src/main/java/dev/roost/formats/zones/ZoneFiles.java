package dev.roost.formats.zones;

import dev.roost.formats.ReadingBudget;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.BadInputException;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads no-fly zones from the files that authorities and map tools write, told apart by their content. */
public final class ZoneFiles {
    private ZoneFiles() {}

    /** Reads the zones that bind a flight, and refuses a file that holds no outline. */
    public static ZoneImport read(String fileName, byte[] content, ZoneOptions options) {
        return read(fileName, content, options, Set.of());
    }

    /**
     * Reads every zone in the file, whatever its heights and dates, and refuses a file that holds none.
     *
     * @param crs an EPSG code, for projected coordinates whose file does not name its system
     * @param takenNames the ids of the zones that there already are, which the new ones avoid
     */
    public static ZoneFile read(String fileName, byte[] content, @Nullable String crs, Set<String> takenNames) {
        HighestGround unknown = new HighestGround(Terrain.UNKNOWN, null, null);
        ZoneOptions anyFlight = new ZoneOptions(crs, false, Double.POSITIVE_INFINITY, unknown, Instant.MIN, null);
        ZoneImport all = read(fileName, content, anyFlight, takenNames);
        if (all.zones().isEmpty()) {
            throw new BadInputException("it holds no zones; " + String.join("; ", all.leftOut())).at(fileName);
        }
        List<String> assumed =
                Stream.concat(all.assumed().stream(), all.warnings().stream()).toList();
        return new ZoneFile(all.kind(), all.zones(), all.leftOut(), assumed);
    }

    private static ZoneImport read(String fileName, byte[] content, ZoneOptions options, Set<String> takenNames) {
        try {
            ReadingBudget budget = new ReadingBudget();
            Zones zones = new Zones(options, takenNames, budget);
            return zones.toImport(new ZoneDocuments(content, budget, zones::add));
        } catch (BadInputException e) {
            throw e.at(fileName);
        }
    }
}
