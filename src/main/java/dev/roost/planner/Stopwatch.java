package dev.roost.planner;

import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;

/** Follows an itinerary halt by halt, by the same rules as the timed plan will, so that planners can compare two. */
public final class Stopwatch {
    private final Ground ground;
    private final Start start;
    private final double[] readyS;
    private double setUpDoneS;
    private double departS;
    private int place;
    private boolean standsThere;

    public Stopwatch(Ground ground, Start start) {
        this.ground = ground;
        this.start = start;
        this.readyS = start.drones().stream().mapToDouble(Start.Drone::readyS).toArray();
        this.place = ground.startPlace();
        this.standsThere = start.isParked();
    }

    public void run(Halt halt) {
        setUpDoneS = 0;
        if (!standsThere) {
            departS += ground.driveS(place, halt.candidate());
            setUpDoneS = departS + ground.fleet().setUpS();
        }
        boolean[] hasFlown = new boolean[readyS.length];
        for (Flight flight : halt.flights()) {
            Start.Drone drone = start.drones().get(flight.drone());
            boolean isUnderWay = standsThere && drone.isAirborne() && !hasFlown[flight.drone()];
            int from = isUnderWay ? drone.point() : ground.pointOf(halt.candidate());
            double landingS = Math.max(setUpDoneS, readyS[flight.drone()])
                    + ground.airborneS(from, flight.tasks(), halt.candidate());
            hasFlown[flight.drone()] = true;
            readyS[flight.drone()] = landingS + ground.fleet().swapS();
            departS = Math.max(departS, landingS);
        }
        place = halt.candidate();
        standsThere = false;
    }

    /** When a drone could launch again from the last halt. */
    public double readyS(int drone) {
        return Math.max(setUpDoneS, readyS[drone]);
    }

    /** When the last drone is back at the last halt. */
    public double departS() {
        return departS;
    }

    public double homeS() {
        return departS + ground.driveS(place, ground.basePlace());
    }
}
