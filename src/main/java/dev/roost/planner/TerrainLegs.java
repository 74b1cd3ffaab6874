package dev.roost.planner;

import dev.roost.geo.FlightTimes;
import dev.roost.geo.Surface;
import dev.roost.geo.terrain.TerrainFollowing;
import dev.roost.model.Fleet;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Legs in real flight between numbered points that are not all at one altitude: the level way round the zones, and
 * over it the climbs and descents. Altitudes are less the hover height. Safe for many threads.
 */
final class TerrainLegs {
    private static final int CACHE_BITS = 19;

    /** The sums of a way's stretches, from the higher-numbered point to the lower. */
    record Leg(int high, int low, double outS, double backS, int turns, double lowestM, double highestM) {}

    /** A straight stretch of a way, with the level times of flying it and of flying it backwards. */
    record Stretch(
            Position from, double fromM, Position to, double toM, double lengthM, double levelS, double backLevelS) {
        Stretch reversed() {
            return new Stretch(to, toM, from, fromM, lengthM, backLevelS, levelS);
        }
    }

    private final Fleet fleet;
    private final RealFlight real;
    private final FlightTimes level;
    private final double[] altitudeM;
    private final @Nullable TerrainFollowing following;

    /** The number that each point has in {@code level}, the altitudes and the cache. */
    private final int[] numbers;

    /** Lossy and unlocked: entries are immutable, and a lost one is only found again. */
    private final @Nullable Leg[] cache;

    /** Without a terrain to follow, each leg goes straight from one altitude to the next. */
    TerrainLegs(
            Fleet fleet, RealFlight real, FlightTimes level, double[] altitudeM, @Nullable TerrainFollowing following) {
        this.fleet = fleet;
        this.real = real;
        this.level = level;
        this.altitudeM = altitudeM;
        this.following = following;
        this.numbers = IntStream.range(0, altitudeM.length).toArray();
        long pairs = Math.min(1L << CACHE_BITS, (long) altitudeM.length * altitudeM.length);
        this.cache = new Leg[(int) Long.highestOneBit(Math.max(1, pairs))];
    }

    private TerrainLegs(TerrainLegs all, int[] kept) {
        this.fleet = all.fleet;
        this.real = all.real;
        this.level = all.level;
        this.altitudeM = all.altitudeM;
        this.following = all.following;
        this.numbers = Arrays.stream(kept).map(point -> all.numbers[point]).toArray();
        this.cache = all.cache;
    }

    /** Some of the points, given in rising order and numbered anew. */
    TerrainLegs keeping(int[] kept) {
        return new TerrainLegs(this, kept);
    }

    double altitudeM(int point) {
        return altitudeM[numbers[point]];
    }

    Leg between(int a, int b) {
        int high = numbers[Math.max(a, b)];
        int low = numbers[Math.min(a, b)];
        int slot = (((high * 0x9E3779B1 + low) * 0x85EBCA6B) >>> (Integer.SIZE - CACHE_BITS)) & (cache.length - 1);
        Leg leg = cache[slot];
        if (leg == null || leg.high() != high || leg.low() != low) {
            leg = measure(high, low);
            cache[slot] = leg;
        }
        return leg;
    }

    List<Stretch> way(int from, int to) {
        return stretches(numbers[from], numbers[to]);
    }

    double seconds(Stretch stretch) {
        return real.legS(stretch.levelS(), stretch.toM() - stretch.fromM(), fleet.droneSpeedMps());
    }

    private Leg measure(int high, int low) {
        boolean isBeyondAnySortie = following != null
                && (level.meanSeconds(high, low) > fleet.enduranceS() || level.metres(high, low) > 2 * fleet.radiusM());
        if (isBeyondAnySortie) {
            return new Leg(
                    high, low, level.seconds(high, low), level.seconds(low, high), 0, altitudeM[high], altitudeM[high]);
        }
        double outS = 0;
        double backS = 0;
        int turns = -1;
        double lowestM = altitudeM[high];
        double highestM = lowestM;
        for (Stretch stretch : stretches(high, low)) {
            outS += seconds(stretch);
            backS += seconds(stretch.reversed());
            double riseM = stretch.toM() - stretch.fromM();
            turns += 1 + FlightModel.splitsOf(Math.sqrt(stretch.lengthM() * stretch.lengthM() + riseM * riseM));
            lowestM = Math.min(lowestM, stretch.toM());
            highestM = Math.max(highestM, stretch.toM());
        }
        return new Leg(high, low, outS, backS, turns, lowestM, highestM);
    }

    /** A way is always found from its western end, so that it is the same both ways and under any numbering. */
    private List<Stretch> stretches(int from, int to) {
        Position start = level.position(from);
        Position end = level.position(to);
        List<Stretch> stretches = new ArrayList<>();
        if (start.x() > end.x() || (start.x() == end.x() && start.y() > end.y())) {
            stretches(to, from).forEach(stretch -> stretches.add(stretch.reversed()));
            Collections.reverse(stretches);
            return stretches;
        }
        List<FlightTimes.Turn> out = level.turns(from, to);
        List<FlightTimes.Turn> back = level.turns(to, from);
        double startM = altitudeM[from];
        double doneS = 0;
        double backLeftS = level.seconds(to, from);
        for (int turn = 0; turn <= out.size(); turn++) {
            boolean isLast = turn == out.size();
            Position next = isLast ? end : out.get(turn).at();
            double nextM = isLast || following == null ? altitudeM[to] : following.groundM(next);
            double afterS = isLast ? level.seconds(from, to) : out.get(turn).afterS();
            double backAfterS = isLast ? 0 : back.get(back.size() - 1 - turn).afterS();
            double lengthM =
                    out.isEmpty() ? level.metres(from, to) : following == null ? 0 : Surface.EARTH.metres(start, next);
            follow(new Stretch(start, startM, next, nextM, lengthM, afterS - doneS, backLeftS - backAfterS), stretches);
            start = next;
            startM = nextM;
            doneS = afterS;
            backLeftS = backAfterS;
        }
        return stretches;
    }

    /** Cuts a stretch where the terrain makes it bend. */
    private void follow(Stretch whole, List<Stretch> into) {
        List<TerrainFollowing.Bend> bends = new ArrayList<>();
        if (following != null) {
            bends.addAll(following.bends(whole.from(), whole.fromM(), whole.to(), whole.toM(), whole.lengthM()));
        }
        bends.add(new TerrainFollowing.Bend(1, whole.toM()));
        Position from = whole.from();
        TerrainFollowing.Bend last = new TerrainFollowing.Bend(0, whole.fromM());
        for (TerrainFollowing.Bend bend : bends) {
            Position to = Surface.EARTH.between(whole.from(), whole.to(), bend.share());
            double part = bend.share() - last.share();
            into.add(new Stretch(
                    from,
                    last.altitudeM(),
                    to,
                    bend.altitudeM(),
                    part * whole.lengthM(),
                    part * whole.levelS(),
                    part * whole.backLevelS()));
            from = to;
            last = bend;
        }
    }
}
