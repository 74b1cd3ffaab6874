package dev.roost.roads.demo;

import dev.roost.geo.terrain.TileName;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;

/** The ground's height above the sea: the land's hills on a floor down which its water runs, as SRTM tiles. */
final class Relief {
    private static final int POSTS = 1201;
    private static final double RIVER_AT_CENTRE_M = 90;
    private static final double RIVER_FALL = 0.002;
    private static final double STREAM_FALL = 0.012;
    private static final double BANK_M = 1100;
    private static final double LAKE_BANK_M = 700;
    /** Lifts the land's deepest hollows clear of the water. */
    private static final double LIFT_M = 45;
    /** Beyond the map, the ground falls to the sea within this. */
    private static final double COAST_M = 6000;

    private final Land land;
    private final Nearness river = new Nearness(Spot.HALF_HEIGHT_M);
    private final double lakeM;

    Relief(Land land) {
        this.land = land;
        river.add(land.watercourses().get(0).course());
        lakeM = floorM(Land.LAKE);
    }

    /** The map's centre lies on whole degrees, so it has a corner in each of four tiles. */
    Map<TileName, byte[]> tiles() {
        Map<TileName, byte[]> tiles = new LinkedHashMap<>();
        TileName.holding(new Spot(0, 0).position()).forEach(name -> tiles.put(name, tile(name)));
        return tiles;
    }

    private byte[] tile(TileName name) {
        ByteBuffer heights = ByteBuffer.allocate(2 * POSTS * POSTS);
        for (int row = 0; row < POSTS; row++) {
            for (int column = 0; column < POSTS; column++) {
                Spot spot = Spot.degrees(name.west() + column / (POSTS - 1.0), name.south() + 1 - row / (POSTS - 1.0));
                heights.putShort((short) Math.round(groundM(spot)));
            }
        }
        return heights.array();
    }

    private double groundM(Spot spot) {
        double inland = ease(1 + spot.metresToEdge() / COAST_M);
        if (inland == 0) {
            return 0;
        }
        double hillM = ease(land.metresToValley(spot) / BANK_M) * Math.max(0, land.heightM(spot) + LIFT_M);
        double ashore = ease(land.metresToLake(spot) / LAKE_BANK_M);
        return inland * (lakeM + ashore * (floorM(spot) + hillM - lakeM));
    }

    /** The river runs east, and the streams run towards it. */
    private double floorM(Spot spot) {
        return RIVER_AT_CENTRE_M - RIVER_FALL * spot.x() + STREAM_FALL * river.at(spot);
    }

    private static double ease(double share) {
        return Noise.ease(Math.max(0, Math.min(1, share)));
    }
}
