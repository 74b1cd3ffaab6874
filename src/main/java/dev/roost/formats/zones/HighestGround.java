package dev.roost.formats.zones;

import dev.roost.geo.terrain.Terrain;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** How high the ground under a zone rises, to compare a floor above sea level with a ceiling above the ground. */
public final class HighestGround {
    private static final int EVEREST_M = 8849;
    private static final int DEAD_SEA_M = -440;
    private static final int CELLS_A_DEGREE = 50;
    /** A square degree, which takes a second or two to search. */
    private static final int MOST_CELLS = 2500;

    private record Summit(Envelope around, int metres) {
        Summit(double west, double south, double east, double north, int metres) {
            this(new Envelope(west, east, south, north), metres);
        }
    }

    /** Without terrain, these still tell the upper airspace from the lower. */
    private static final List<Summit> SUMMITS = List.of(
            new Summit(-15, 48.5, 3, 62, 1345), // Ben Nevis
            new Summit(-15, 49.7, 45, 57.9, 1603), // Sněžka
            new Summit(-15, 48, 45, 71.5, 2655), // Gerlachovský štít
            new Summit(-32, 34, 35, 72, 4810), // Mont Blanc
            new Summit(-99, 24, -50, 55, 2037), // Mount Mitchell
            new Summit(-130, 23, -50, 52, 4421), // Mount Whitney
            new Summit(112, -44, 155, -11, 2228)); // Mount Kosciuszko

    private record Cell(int east, int north) {}

    private final Terrain terrain;
    private final @Nullable Envelope flown;
    private final @Nullable Double statedM;
    private final Map<Cell, Double> cells = new HashMap<>();

    /**
     * Takes the operator's word first, and the terrain next.
     *
     * @param flown where the drones can be, in degrees; null for anywhere
     * @param statedM the highest ground that they fly over, above sea level
     */
    public HighestGround(Terrain terrain, @Nullable Envelope flown, @Nullable Double statedM) {
        if (statedM != null && !(statedM >= DEAD_SEA_M && statedM <= EVEREST_M)) {
            throw new BadInputException(
                    "the highest ground must be between " + DEAD_SEA_M + " and " + EVEREST_M + " m above sea level");
        }
        this.terrain = terrain;
        this.flown = flown;
        this.statedM = statedM;
    }

    /** What no ground in the box passes. */
    double boundM(Envelope box) {
        if (statedM != null) {
            return statedM;
        }
        return SUMMITS.stream()
                .filter(summit -> summit.around().covers(box))
                .mapToInt(Summit::metres)
                .min()
                .orElse(EVEREST_M);
    }

    /** NaN where some of the ground is not known. */
    double knownM(Envelope zone) {
        if (statedM != null) {
            return statedM;
        }
        Envelope box = flown != null && flown.intersects(zone) ? flown.intersection(zone) : zone;
        double highestM = DEAD_SEA_M;
        for (int east = cell(box.getMinX()); east <= cell(box.getMaxX()); east++) {
            for (int north = cell(box.getMinY()); north <= cell(box.getMaxY()); north++) {
                Cell cell = new Cell(east, north);
                double cellM = cells.containsKey(cell) ? cells.get(cell) : search(cell);
                if (Double.isNaN(cellM)) {
                    return Double.NaN;
                }
                highestM = Math.max(highestM, cellM);
            }
        }
        return highestM;
    }

    private static int cell(double degrees) {
        return (int) Math.floor(degrees * CELLS_A_DEGREE);
    }

    private double search(Cell cell) {
        Position middle = at(cell, 0.5, 0.5);
        if (cells.size() >= MOST_CELLS || Double.isNaN(terrain.groundM(middle))) {
            return Double.NaN;
        }
        int steps = Math.max(1, terrain.postsADegree(middle) / CELLS_A_DEGREE);
        double highestM = DEAD_SEA_M;
        for (int east = 0; east < steps; east++) {
            for (int north = 0; north < steps; north++) {
                highestM = Math.max(highestM, terrain.groundM(at(cell, (double) east / steps, (double) north / steps)));
            }
        }
        cells.put(cell, highestM);
        return highestM;
    }

    private static Position at(Cell cell, double east, double north) {
        return new Position(
                Math.IEEEremainder((cell.east() + east) / CELLS_A_DEGREE, 360),
                (cell.north() + north) / CELLS_A_DEGREE);
    }
}
