package dev.roost.planner;

import dev.roost.model.Fleet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The timing rule: advances a truck and its drones from stop to stop. A drone launches once the truck is set up,
 * its battery is swapped and the launch before is far enough behind. The truck leaves when the last one is back.
 * Drones are numbered from 0.
 *
 * <p>Each step takes a function from its earliest time to its real one, through which a crew's reports come in.
 */
public final class Schedule {
    /** For a step that nobody has reported. */
    public static final DoubleUnaryOperator EARLIEST = earliestS -> earliestS;

    /** A sortie that has yet to be timed. */
    public record Launch(int drone, DoubleUnaryOperator launchS, DoubleUnaryOperator landingAfterLaunchS) {}

    /** A sortie's times. */
    public record Times(double launchS, double landingS) {}

    private final Fleet fleet;
    private double[] readyS;
    private double setUpDoneS = Double.NEGATIVE_INFINITY;
    private double lastLaunchS = Double.NEGATIVE_INFINITY;
    private double departS;

    /** The truck is free at a time, and every drone is ready. */
    public Schedule(Fleet fleet, double departS) {
        this.fleet = fleet;
        this.departS = departS;
        this.readyS = new double[fleet.drones()];
    }

    /** From a start whose times count from {@code nowS}. */
    public static Schedule from(Start start, Fleet fleet, double nowS) {
        Schedule schedule = new Schedule(fleet, nowS);
        for (int drone = 0; drone < start.drones().size(); drone++) {
            schedule.holdDrone(drone, nowS + start.drones().get(drone).readyS());
        }
        return schedule;
    }

    /** Drives to the next stop, or home, and returns the arrival. */
    public double drive(double seconds, DoubleUnaryOperator arrivalS) {
        park(arrivalS.applyAsDouble(departS + seconds));
        return departS;
    }

    /** Begins a stop whose arrival is known. */
    public void park(double arriveS) {
        departS = arriveS;
        setUpDoneS = arriveS + fleet.setUpS();
    }

    /** Flies a stop's sorties, each drone's in the order of the list, and returns their times in that order. */
    public List<Times> fly(List<Launch> launches) {
        Times[] times = new Times[launches.size()];
        for (int turn = 0; turn < times.length; turn++) {
            // Without spacing no drone waits for another, so any order will do.
            int index = fleet.spacingS() == 0 ? turn : nextInLine(launches, times);
            Launch launch = launches.get(index);
            double launchS = launch.launchS().applyAsDouble(nextLaunchS(launch.drone()));
            times[index] = new Times(launchS, launch.landingAfterLaunchS().applyAsDouble(launchS));
            launch(launchS);
            land(launch.drone(), times[index].landingS());
        }
        return List.of(times);
    }

    /** Takes in a launch whose time is known. */
    public void launch(double launchS) {
        if (fleet.spacingS() > 0) {
            lastLaunchS = Math.max(lastLaunchS, launchS);
        }
    }

    /** Takes in a drone whose landing is known. */
    public void land(int drone, double landingS) {
        holdDrone(drone, relaunchS(landingS));
        holdTruck(landingS);
    }

    /** Keeps the truck where it is until a time. */
    public void holdTruck(double untilS) {
        departS = Math.max(departS, untilS);
    }

    /** Ends the stop, and returns the departure. */
    public double depart(DoubleUnaryOperator departureS) {
        departS = departureS.applyAsDouble(departS);
        return departS;
    }

    /** When a drone on the truck can launch from the present stop. */
    public double nextLaunchS(int drone) {
        return Math.max(readyS(drone), lastLaunchS + fleet.spacingS());
    }

    /** When a drone that has flown last landed. */
    public double landingS(int drone) {
        return readyS[drone] - fleet.swapS();
    }

    /** When a drone that lands at a time could launch again. */
    public double relaunchS(double landingS) {
        return landingS + fleet.swapS();
    }

    /** When the truck can leave the present stop. */
    public double departS() {
        return departS;
    }

    private double readyS(int drone) {
        return Math.max(setUpDoneS, drone < readyS.length ? readyS[drone] : 0);
    }

    /** Of each drone's next sortie, the one that could launch first; of equals, the lowest drone's. */
    private int nextInLine(List<Launch> launches, @Nullable Times[] times) {
        BitSet seen = new BitSet();
        int next = -1;
        double nextS = 0;
        for (int index = 0; index < times.length; index++) {
            Launch launch = launches.get(index);
            if (times[index] == null && !seen.get(launch.drone())) {
                seen.set(launch.drone());
                double launchS = launch.launchS().applyAsDouble(nextLaunchS(launch.drone()));
                if (next < 0
                        || launchS < nextS
                        || (launchS == nextS
                                && launch.drone() < launches.get(next).drone())) {
                    next = index;
                    nextS = launchS;
                }
            }
        }
        return next;
    }

    /** A fleet that has shrunk under way leaves sorties of drones that it no longer counts. */
    private void holdDrone(int drone, double untilS) {
        if (drone >= readyS.length) {
            readyS = Arrays.copyOf(readyS, drone + 1);
        }
        readyS[drone] = Math.max(readyS[drone], untilS);
    }
}
