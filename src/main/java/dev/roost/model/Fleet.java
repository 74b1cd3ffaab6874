package dev.roost.model;

import org.jspecify.annotations.Nullable;

/**
 * The truck and its identical drones.
 *
 * @param reserve the share of a battery that is never planned
 * @param swapS the least time from a drone's landing to its next launch
 * @param setUpS the time from parking to the first launch
 * @param maxRadiusM the radio or line-of-sight limit around the truck
 * @param truckSpeedMps the truck's speed without roads; on roads, a cap on the road's speed
 * @param maxWaypoints the most waypoints that the autopilot takes for one sortie, launch and landing included
 * @param flight what climbing, landing and stopping cost; null for the paper's level flight
 * @param spacingS the least time between two launches
 */
public record Fleet(
        int drones,
        double droneSpeedMps,
        double rangeM,
        double reserve,
        double swapS,
        double setUpS,
        @Nullable Double maxRadiusM,
        @Nullable Double truckSpeedMps,
        @Nullable Integer maxWaypoints,
        @Nullable RealFlight flight,
        double spacingS) {
    public static final int MOST_DRONES = Limit.DRONES.most();

    public Fleet {
        Require.between("drones", drones, 1, MOST_DRONES);
        Require.between("droneSpeedMps", droneSpeedMps, 0.1, 1000);
        Require.positive("rangeM", rangeM);
        if (!(reserve >= 0 && reserve < 1)) {
            throw new BadInputException("reserve is a share from 0 to below 1 (0.25 keeps a quarter of the "
                    + "battery), not " + Require.show(reserve));
        }
        Require.notNegative("swapS", swapS);
        Require.notNegative("setUpS", setUpS);
        Require.notNegative("spacingS", spacingS);
        if (maxRadiusM != null) {
            Require.positive("maxRadiusM", maxRadiusM);
        }
        if (truckSpeedMps != null) {
            Require.between("truckSpeedMps", truckSpeedMps, 0.1, 1000);
        }
        if (maxWaypoints != null) {
            Require.between("maxWaypoints", maxWaypoints, 3, 65_535);
        }
    }

    /** In level flight, with no spacing. */
    public Fleet(
            int drones,
            double droneSpeedMps,
            double rangeM,
            double reserve,
            double swapS,
            double setUpS,
            @Nullable Double maxRadiusM,
            @Nullable Double truckSpeedMps,
            @Nullable Integer maxWaypoints) {
        this(drones, droneSpeedMps, rangeM, reserve, swapS, setUpS, maxRadiusM, truckSpeedMps, maxWaypoints, null, 0);
    }

    /** The same, with no limit on waypoints. */
    public Fleet(
            int drones,
            double droneSpeedMps,
            double rangeM,
            double reserve,
            double swapS,
            double setUpS,
            @Nullable Double maxRadiusM,
            @Nullable Double truckSpeedMps) {
        this(drones, droneSpeedMps, rangeM, reserve, swapS, setUpS, maxRadiusM, truckSpeedMps, null);
    }

    /** The paper's model: no reserve, no ground time and no radius. */
    public static Fleet of(int drones, double droneSpeedMps, double rangeM, double truckSpeedMps) {
        return new Fleet(drones, droneSpeedMps, rangeM, 0, 0, 0, null, truckSpeedMps);
    }

    /** The time in the air that a sortie may plan on. */
    public double enduranceS() {
        return rangeM / droneSpeedMps * (1 - reserve);
    }

    /** The radius, or infinity where there is none. */
    public double radiusM() {
        return maxRadiusM == null ? Double.POSITIVE_INFINITY : maxRadiusM;
    }

    /** The limit on waypoints, or more than any sortie has. */
    public int mostWaypoints() {
        return maxWaypoints == null ? Integer.MAX_VALUE : maxWaypoints;
    }

    /** The greatest height above the ground, which for level flight is the usual one. */
    public double ceilingM() {
        return flight == null ? RealFlight.DEFAULT_CEILING_M : flight.ceilingM();
    }

    /** How far from the truck a task with this dwell can lie, at best: in level flight and still air. */
    public double reachM(double dwellS) {
        return Math.min(radiusM(), Math.max(0, enduranceS() - dwellS) * droneSpeedMps / 2);
    }

    public Fleet withDrones(int count) {
        return new Fleet(
                count,
                droneSpeedMps,
                rangeM,
                reserve,
                swapS,
                setUpS,
                maxRadiusM,
                truckSpeedMps,
                maxWaypoints,
                flight,
                spacingS);
    }

    /** The range follows the speed, so that a battery lasts as long as before. */
    public Fleet withSpeed(double speedMps) {
        return new Fleet(
                drones,
                speedMps,
                Math.ceil(rangeM * speedMps / droneSpeedMps),
                reserve,
                swapS,
                setUpS,
                maxRadiusM,
                truckSpeedMps,
                maxWaypoints,
                flight,
                spacingS);
    }

    public Fleet withFlight(@Nullable RealFlight newFlight, double newSpacingS) {
        return new Fleet(
                drones,
                droneSpeedMps,
                rangeM,
                reserve,
                swapS,
                setUpS,
                maxRadiusM,
                truckSpeedMps,
                maxWaypoints,
                newFlight,
                newSpacingS);
    }

    /**
     * How long a drone stays at a task, unless its shots need longer; a plan's {@link Waypoint#stayS} has both. An
     * autopilot holds for whole seconds, and does not stop for none.
     */
    public double holdS(Task task) {
        return flight == null ? task.dwellS() : Math.max(flight.brakeS() > 0 ? 1 : 0, Math.ceil(task.dwellS()));
    }
}
