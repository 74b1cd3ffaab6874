package dev.roost.planner.search;

import dev.roost.geo.FlightTimes;
import dev.roost.planner.Ground;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Start;
import java.util.ArrayList;
import java.util.List;

/** Flies urgent tasks in a given order from given candidates, each by the drone that can be there first. */
final class UrgentRush {
    /** A drone at the present halt. */
    private final class Drone {
        final int number;
        final List<Integer> tasks = new ArrayList<>();
        Start.Drone state;

        Drone(int number, Start.Drone state) {
            this.number = number;
            this.state = state;
        }

        boolean canGoOn(int task) {
            return state.isAirborne() && ground.canFly(state, List.of(task), parkedAt);
        }

        double nextLaunchS() {
            return state.isAirborne() ? landingS() + ground.fleet().swapS() : state.readyS();
        }

        double landingS() {
            return state.readyS() + flight.seconds(state.point(), truck());
        }

        double arrivalS(int task) {
            return canGoOn(task)
                    ? state.readyS() + flight.seconds(state.point(), task)
                    : nextLaunchS() + flight.seconds(truck(), task);
        }

        void visit(int task) {
            if (!canGoOn(task)) {
                land();
                state = new Start.Drone(state.readyS(), truck(), ground.fleet().enduranceS(), 1);
            }
            state = ground.after(state, List.of(task), parkedAt);
            tasks.add(task);
        }

        void land() {
            if (state.isAirborne()) {
                clockS = Math.max(clockS, landingS());
                flights.add(new Flight(number, tasks));
                tasks.clear();
                state = Start.Drone.onTruck(nextLaunchS());
            }
        }
    }

    private final Ground ground;
    private final FlightTimes flight;
    private final List<Drone> drones = new ArrayList<>();
    private final List<Halt> halts = new ArrayList<>();
    private final List<Flight> flights = new ArrayList<>();
    private int parkedAt;
    private double clockS;
    private double totalWaitS;

    UrgentRush(Ground ground, Start start) {
        this.ground = ground;
        this.flight = ground.flight();
        this.parkedAt = start.parkedAt();
        for (Start.Drone state : start.drones()) {
            drones.add(new Drone(drones.size(), state));
            // A drone that is not ready yet may be on a sortie that can no longer be changed.
            clockS = Math.max(
                    clockS,
                    state.isAirborne()
                            ? 0
                            : state.readyS()
                                    - ground.fleet().swapS()
                                    - ground.fleet().setUpS());
        }
    }

    void serve(int task, int candidate) {
        if (candidate != parkedAt) {
            int from = parkedAt == Start.ON_THE_ROAD ? ground.startPlace() : parkedAt;
            leave();
            clockS += ground.driveS(from, candidate);
            parkedAt = candidate;
            drones.forEach(drone -> drone.state = Start.Drone.onTruck(
                    Math.max(drone.state.readyS(), clockS + ground.fleet().setUpS())));
        }
        Drone first = drones.get(0);
        for (Drone drone : drones) {
            first = drone.arrivalS(task) < first.arrivalS(task) ? drone : first;
        }
        totalWaitS += first.arrivalS(task);
        first.visit(task);
    }

    /** The sum of the times at which the tasks are reached. */
    double totalWaitS() {
        return totalWaitS;
    }

    /** Lands every drone, and returns all the halts. */
    List<Halt> end() {
        leave();
        return halts;
    }

    private void leave() {
        if (parkedAt != Start.ON_THE_ROAD) {
            drones.forEach(Drone::land);
            halts.add(new Halt(parkedAt, flights));
            flights.clear();
        }
    }

    private int truck() {
        return ground.pointOf(parkedAt);
    }
}
