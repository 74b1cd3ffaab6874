package dev.roost.planner.search.urgent;

import dev.roost.planner.FlightModel;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Schedule;
import dev.roost.planner.Start;
import java.util.ArrayList;
import java.util.List;

/** Flies urgent tasks in a given order from given candidates, each by the drone that can be there first. */
final class UrgentDispatch {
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
            return state.isAirborne() && data.canFly(state, List.of(task), parkedAt);
        }

        double nextLaunchS() {
            return state.isAirborne() ? schedule.relaunchS(landingS()) : schedule.nextLaunchS(number);
        }

        double landingS() {
            return state.readyS() + flight.seconds(state.point(), truck()) + flight.descentS(number);
        }

        double arrivalS(int task) {
            return canGoOn(task)
                    ? state.readyS() + flight.seconds(state.point(), task)
                    : nextLaunchS() + flight.ascentS(number) + flight.seconds(truck(), task);
        }

        void visit(int task) {
            if (!canGoOn(task)) {
                land();
                double launchS = nextLaunchS();
                schedule.launch(launchS);
                Start.Drone fresh = data.launchedAt(parkedAt, number);
                state = new Start.Drone(launchS + fresh.readyS(), truck(), fresh.batteryS(), fresh.waypoints());
            }
            state = data.after(state, List.of(task), parkedAt);
            tasks.add(task);
        }

        void land() {
            if (state.isAirborne()) {
                schedule.land(number, landingS());
                flights.add(new Flight(number, tasks));
                tasks.clear();
                state = Start.Drone.onTruck(schedule.nextLaunchS(number));
            }
        }
    }

    private final ProblemData data;
    private final FlightModel flight;
    private final Schedule schedule;
    private final List<Drone> drones = new ArrayList<>();
    private final List<Halt> halts = new ArrayList<>();
    private final List<Flight> flights = new ArrayList<>();
    private int parkedAt;

    private double totalWaitS;

    UrgentDispatch(ProblemData data, Start start) {
        this.data = data;
        this.flight = data.flightModel();
        this.schedule = Schedule.from(start, data.fleet(), 0);
        this.parkedAt = start.parkedAt();
        for (Start.Drone state : start.drones()) {
            drones.add(new Drone(drones.size(), state));
            // A drone that is not ready yet may be on a sortie that can no longer be changed.
            schedule.holdTruck(
                    state.isAirborne()
                            ? 0
                            : state.readyS()
                                    - data.fleet().swapS()
                                    - data.fleet().setUpS());
        }
    }

    void serve(int task, int candidate) {
        if (candidate != parkedAt) {
            int from = parkedAt == Start.ON_THE_ROAD ? data.startPlace() : parkedAt;
            leave();
            schedule.drive(data.driveS(from, candidate), Schedule.EARLIEST);
            parkedAt = candidate;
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
        return data.pointOf(parkedAt);
    }
}
