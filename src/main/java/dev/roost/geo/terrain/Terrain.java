package dev.roost.geo.terrain;

import dev.roost.model.Position;
import java.util.Optional;
import java.util.function.Function;

/** The height of the ground. Planning asks it from many threads. */
@FunctionalInterface
public interface Terrain {
    Terrain UNKNOWN = at -> Double.NaN;

    /** Metres above sea level, or NaN where that is not known. */
    double groundM(Position at);

    /** How closely the heights round a position were measured. Between four posts the ground is bilinear. */
    default int postsADegree(Position at) {
        return 3600;
    }

    /** Terrain from whatever tiles a source has. */
    static Terrain ofTiles(Function<TileName, Optional<HeightTile>> tiles) {
        return new TiledTerrain(tiles);
    }
}
