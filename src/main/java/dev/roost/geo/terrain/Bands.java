package dev.roost.geo.terrain;

import dev.roost.model.RealFlight;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The heights above the ground of a truck's drones in real flight. The bands are all one shape, so a leg takes every
 * drone the same time, and only the first climb and the last descent differ.
 *
 * @param hoverM each drone's height over tasks, turns and the truck, the lowest first
 * @param belowM how far under that it may fly between them
 * @param aboveM how far over it
 */
public record Bands(List<Double> hoverM, double belowM, double aboveM) {
    /** A shallower band would take a waypoint for every bump, so the bands of many drones overlap instead. */
    private static final double LEAST_DEPTH_M = 10;

    public Bands {
        hoverM = List.copyOf(hoverM);
    }

    public static Bands of(RealFlight flight, int drones) {
        double roomM = flight.ceilingM() - flight.clearanceM();
        double depthM = Math.max(
                HeightLimits.of(flight).band(0, drones).highM() - flight.clearanceM(), Math.min(LEAST_DEPTH_M, roomM));
        double lowestM = new Band(flight.clearanceM(), flight.clearanceM() + depthM).hoverM();
        double stepM = drones == 1 ? 0 : (roomM - depthM) / (drones - 1);
        double belowM = lowestM - flight.clearanceM();
        return new Bands(
                IntStream.range(0, drones)
                        .mapToObj(drone -> lowestM + drone * stepM)
                        .toList(),
                belowM,
                depthM - belowM);
    }

    /** Drones are numbered from 0. */
    public Band band(int drone) {
        return new Band(hoverM.get(drone) - belowM, hoverM.get(drone) + aboveM);
    }

    /** The same shape at other heights. */
    public Bands at(List<Double> otherHoverM) {
        return new Bands(otherHoverM, belowM, aboveM);
    }
}
