package dev.roost.geo.terrain;

import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.stream.IntStream;

/** An SRTM tile: rows of big-endian heights in metres from north to south, whose edges lie on whole degrees. */
public final class HeightTile {
    /** Voids are -32768, but other tools mark them with other numbers at which no land lies. */
    private static final int LOWEST_LAND_M = -500;

    private static final int HIGHEST_LAND_M = 9000;

    private final TileName name;
    private final int side;
    private final ShortBuffer heights;

    public HeightTile(TileName name, byte[] content) {
        this.name = name;
        this.side = IntStream.of(1201, 3601)
                .filter(posts -> 2 * posts * posts == content.length)
                .findFirst()
                .orElseThrow(() -> new BadInputException("it has " + content.length
                        + " bytes, but an SRTM tile has 2884802 (3 arc-seconds) or 25934402 (1 arc-second)"));
        this.heights = ByteBuffer.wrap(content).asShortBuffer();
    }

    /** Whether a number can be a height rather than the mark of a void. */
    public static boolean isLand(double metres) {
        return metres >= LOWEST_LAND_M && metres <= HIGHEST_LAND_M;
    }

    public TileName name() {
        return name;
    }

    public int arcSeconds() {
        return 3600 / (side - 1);
    }

    /** Interpolated between the four posts round a position in this tile; NaN if one that counts is a void. */
    double groundM(Position at) {
        double degreesEast = at.x() - name.west();
        return groundM(
                degreesEast > 180 ? degreesEast - 360 : degreesEast < -180 ? degreesEast + 360 : degreesEast,
                name.south() + 1 - at.y());
    }

    /** The same, at so many degrees from the north-west corner. */
    public double groundM(double degreesEast, double degreesSouth) {
        double x = degreesEast * (side - 1);
        double y = degreesSouth * (side - 1);
        int column = Math.min(side - 2, (int) x);
        int row = Math.min(side - 2, (int) y);
        double east = x - column;
        double south = y - row;
        return weighted(row, column, (1 - south) * (1 - east))
                + weighted(row, column + 1, (1 - south) * east)
                + weighted(row + 1, column, south * (1 - east))
                + weighted(row + 1, column + 1, south * east);
    }

    private double weighted(int row, int column, double weight) {
        short height = heights.get(row * side + column);
        return isLand(height) ? weight * height : weight < 1e-9 ? 0 : Double.NaN;
    }
}
