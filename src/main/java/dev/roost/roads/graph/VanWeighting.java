package dev.roost.roads.graph;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;

/**
 * Driving time under a speed cap, in whole ticks. Sums of ticks are exact, so a table, a route and a plain Dijkstra
 * search agree to the last digit in whatever order they add.
 */
public final class VanWeighting implements Weighting {
    public static final double TOP_SPEED_MPS = VanModel.TOP_SPEED_KMH / 3.6;
    public static final int TICKS_PER_SECOND = 100;

    /** GraphHopper contracts in floats and stores three decimals: eighths survive both unrounded. */
    public static final int TICKS_PER_WEIGHT = 8;

    private static final double OFF_ROAD_MPS = 5;

    /** Finding a place to turn a van in traffic. It makes turning round the last resort at a banned turn. */
    private static final int TURN_ROUND_S = 180;

    private final EdgeValues values;
    private final double capMps;

    public VanWeighting(EdgeValues values, double capMps) {
        this.values = values;
        this.capMps = capMps;
    }

    /** For part of an edge; infinite against a one-way street. */
    public double ticks(EdgeIteratorState edge, boolean reverse, double metres) {
        int speedKmh = reverse ? edge.getReverse(values.speedKmh) : edge.get(values.speedKmh);
        return speedKmh == 0 ? Double.POSITIVE_INFINITY : ticks(metres, speedKmh / 3.6);
    }

    /** For the step between a position and the middle of its road. */
    public double offRoadTicks(double metres) {
        return ticks(metres, OFF_ROAD_MPS);
    }

    /** What an edge of the turn graph takes before the truck is on its way. */
    public double turnTicks(EdgeIteratorState edge) {
        return edge.get(values.turnsRound) ? TURN_ROUND_S * TICKS_PER_SECOND : 0;
    }

    private double ticks(double metres, double speedMps) {
        return Math.ceil(metres / Math.min(speedMps, capMps) * TICKS_PER_SECOND);
    }

    @Override
    public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
        return (turnTicks(edge) + Math.max(1, ticks(edge, reverse, edge.getDistance()))) / TICKS_PER_WEIGHT;
    }

    @Override
    public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
        return Math.round(calcEdgeWeight(edge, reverse) * TICKS_PER_WEIGHT * 1000 / TICKS_PER_SECOND);
    }

    @Override
    public double calcMinWeightPerDistance() {
        return TICKS_PER_SECOND / TOP_SPEED_MPS / TICKS_PER_WEIGHT;
    }

    @Override
    public double calcTurnWeight(int inEdge, int viaNode, int outEdge) {
        return 0;
    }

    @Override
    public long calcTurnMillis(int inEdge, int viaNode, int outEdge) {
        return 0;
    }

    @Override
    public boolean hasTurnCosts() {
        return false;
    }

    @Override
    public String getName() {
        return "van";
    }
}
