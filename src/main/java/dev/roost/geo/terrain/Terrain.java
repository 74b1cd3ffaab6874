package dev.roost.geo.terrain;

import dev.roost.model.Position;
import java.util.Optional;
import java.util.function.Function;

/** The height of the ground. */
@FunctionalInterface
public interface Terrain {
    Terrain UNKNOWN = at -> Double.NaN;

    /** Metres above sea level, or NaN where that is not known. */
    double groundM(Position at);

    /** Terrain from whatever tiles a source has. */
    static Terrain ofTiles(Function<TileName, Optional<HeightTile>> tiles) {
        // A position on a tile's edge is also in the tile next to it.
        return at -> {
            for (TileName name : TileName.holding(at)) {
                double groundM = tiles.apply(name).map(tile -> tile.groundM(at)).orElse(Double.NaN);
                if (!Double.isNaN(groundM)) {
                    return groundM;
                }
            }
            return Double.NaN;
        };
    }
}
