package dev.roost.geo.terrain;

import dev.roost.model.Position;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Terrain from tiles. It remembers the last few, since a mission lies in one tile or in the four round a corner. */
final class TiledTerrain implements Terrain {
    private record Square(int south, int west, @Nullable HeightTile tile) {}

    private final Function<TileName, Optional<HeightTile>> tiles;

    /** Unlocked: a square is immutable, and a lost one is only looked up again. */
    private final @Nullable Square[] recent = new Square[4];

    TiledTerrain(Function<TileName, Optional<HeightTile>> tiles) {
        this.tiles = tiles;
    }

    @Override
    public double groundM(Position at) {
        Square square = squareAt(at);
        double groundM = square.tile() == null ? Double.NaN : square.tile().groundM(at);
        return Double.isNaN(groundM) && (square.south() == at.y() || square.west() == at.x()) ? onEdge(at) : groundM;
    }

    @Override
    public int postsADegree(Position at) {
        HeightTile tile = squareAt(at).tile();
        return tile == null ? Terrain.super.postsADegree(at) : 3600 / tile.arcSeconds();
    }

    private Square squareAt(Position at) {
        int south = (int) Math.floor(at.y());
        int west = (int) Math.floor(at.x());
        int slot = 2 * (south & 1) + (west & 1);
        Square square = recent[slot];
        if (square == null || square.south() != south || square.west() != west) {
            square = new Square(
                    south, west, tiles.apply(TileName.holding(at).get(0)).orElse(null));
            recent[slot] = square;
        }
        return square;
    }

    /** A position on a tile's edge is also in the tile next to it. */
    private double onEdge(Position at) {
        return TileName.holding(at).stream()
                .flatMap(name -> tiles.apply(name).stream())
                .mapToDouble(tile -> tile.groundM(at))
                .filter(groundM -> !Double.isNaN(groundM))
                .findFirst()
                .orElse(Double.NaN);
    }
}
