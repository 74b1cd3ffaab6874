package dev.roost.testing;

import dev.roost.geo.terrain.HeightTile;
import dev.roost.geo.terrain.Terrain;
import dev.roost.geo.terrain.TileName;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;

/** Made-up SRTM tiles for anywhere on the Earth: rolling hills of some 400 m, rough in detail, with a few voids. */
public final class Hills {
    private static final int SIDE = 1201;
    private static final short VOID = Short.MIN_VALUE;

    /** West of 25° E one tile is missing, so that some sorties leave the known ground. */
    private static final TileName MISSING = new TileName(70, 24);

    private static final Map<TileName, HeightTile> TILES = new ConcurrentHashMap<>();

    private Hills() {}

    public static Terrain terrain() {
        return Terrain.ofTiles(name -> name.equals(MISSING)
                ? Optional.empty()
                : Optional.of(TILES.computeIfAbsent(name, absent -> new HeightTile(name, content()))));
    }

    /** The same for every square: its waves and its roughness repeat, so that neighbours meet. */
    public static byte[] content() {
        double[] wave = new double[SIDE];
        Arrays.setAll(wave, post -> 90 * Math.sin(2 * Math.PI * post / 60) + 25 * Math.sin(2 * Math.PI * post / 15));
        int[] rough = new Random(1).ints(40 * 40, 0, 14).toArray();
        ByteBuffer heights = ByteBuffer.allocate(2 * SIDE * SIDE);
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                boolean isVoid = row % 50 == 20 && column % 50 > 44;
                heights.putShort(
                        isVoid ? VOID : (short) (1000 + wave[row] + wave[column] + rough[row % 40 * 40 + column % 40]));
            }
        }
        return heights.array();
    }
}
