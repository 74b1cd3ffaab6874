package dev.roost.roads.parking;

import com.carrotsearch.hppc.LongObjectHashMap;
import dev.roost.geo.Vector3;
import java.util.ArrayList;
import java.util.List;

/** Discs on the ground, hashed by cubes of space, which have no trouble with latitude. */
final class DiscIndex {
    /** The point's own cube comes first, since it usually has the answer. */
    private static final int[] STEPS = {0, -1, 1};

    private final double cubeM;
    private final LongObjectHashMap<List<Disc>> cubes = new LongObjectHashMap<>();

    private record Disc(Vector3 centre, double radiusM) {}

    /** @param longestM no disc's radius plus a query's is more than this */
    DiscIndex(double longestM) {
        this.cubeM = Math.max(100, longestM);
    }

    void add(Vector3 centre, double radiusM) {
        long key = key(centre, 0, 0, 0);
        if (!cubes.containsKey(key)) {
            cubes.put(key, new ArrayList<>());
        }
        cubes.get(key).add(new Disc(centre, radiusM));
    }

    boolean anyWithin(Vector3 point, double metres) {
        for (int dx : STEPS) {
            for (int dy : STEPS) {
                for (int dz : STEPS) {
                    for (Disc disc : cubes.getOrDefault(key(point, dx, dy, dz), List.of())) {
                        Vector3 apart = disc.centre.minus(point);
                        if (apart.dot(apart) <= (disc.radiusM + metres) * (disc.radiusM + metres)) {
                            return true;
                        }
                    }
                }
            }
        }
        return false;
    }

    /** To the nearest centre, or the limit if none is nearer. */
    double metresToNearest(Vector3 point, double limitM) {
        double leastM = limitM;
        for (int dx : STEPS) {
            for (int dy : STEPS) {
                for (int dz : STEPS) {
                    for (Disc disc : cubes.getOrDefault(key(point, dx, dy, dz), List.of())) {
                        leastM = Math.min(leastM, disc.centre.minus(point).length());
                    }
                }
            }
        }
        return leastM;
    }

    private long key(Vector3 point, int dx, int dy, int dz) {
        return (cube(point.x(), dx) << 42) + (cube(point.y(), dy) << 21) + cube(point.z(), dz);
    }

    private long cube(double metres, int step) {
        return (long) Math.floor(metres / cubeM) + step;
    }
}
