package dev.roost.execution;

import dev.roost.geo.FlightTimes;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Waypoint;
import dev.roost.planner.Ground;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Start;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Times the sorties of one stop after another, launching each drone as soon as it is ready. */
final class FlightDeck {
    private final Framing framing;
    private final Ground ground;
    private final Snapshot now;
    private final double[] readyS;

    FlightDeck(Framing framing, Snapshot now) {
        this.framing = framing;
        this.ground = framing.problem().ground();
        this.now = now;
        this.readyS = framing.problem().start().drones().stream()
                .mapToDouble(drone -> now.nowS() + drone.readyS())
                .toArray();
    }

    Stop fly(Halt halt, double arriveS) {
        return stop(halt, arriveS, arriveS, List.of(), halt.flights());
    }

    /** Carries on at the stop where the truck stands, keeping what is flown. */
    Stop resume(Stop current, Halt halt) {
        List<Sortie> begun = new ArrayList<>(current.sorties());
        begun.retainAll(now.finished());
        List<Flight> fresh = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (Flight flight : halt.flights()) {
            Airborne aloft = now.airborne(flight.drone() + 1).orElse(null);
            if (aloft != null && seen.add(flight.drone())) {
                begun.add(reroute(aloft, flight, halt.candidate()));
            } else {
                fresh.add(flight);
            }
        }
        if (seen.size() != now.airborne().size()) {
            throw new IllegalStateException("The itinerary leaves a drone in the air");
        }
        return stop(halt, current.arriveS(), now.nowS(), begun, fresh);
    }

    private Stop stop(Halt halt, double arriveS, double earliestDepartS, List<Sortie> begun, List<Flight> fresh) {
        Parking place = framing.candidates().get(halt.candidate());
        List<Sortie> sorties = new ArrayList<>(begun);
        for (Flight flight : fresh) {
            double launchS =
                    Math.max(readyS[flight.drone()], arriveS + ground.fleet().setUpS());
            List<Waypoint> waypoints = new ArrayList<>(List.of(new Waypoint(place.at(), launchS, null)));
            waypoints.addAll(onward(ground.pointOf(halt.candidate()), launchS, flight, halt.candidate()));
            sorties.add(landed(flight, waypoints));
        }
        sorties.sort(Comparator.comparingDouble(Sortie::launchS).thenComparingInt(Sortie::drone));
        double departS = sorties.stream().mapToDouble(Sortie::landingS).reduce(earliestDepartS, Math::max);
        return new Stop(place.id(), place.at(), arriveS, departS, sorties);
    }

    private Sortie reroute(Airborne aloft, Flight flight, int candidate) {
        Start.Drone state = framing.problem().start().drones().get(flight.drone());
        List<Waypoint> onward = onward(state.point(), aloft.freeS(), flight, candidate);
        List<Waypoint> waypoints = new ArrayList<>(aloft.flown());
        Position lastPassed = waypoints.get(waypoints.size() - 1).at();
        boolean turns = !onward.get(0).at().equals(aloft.ahead().get(0).at());
        if (turns && !aloft.at().equals(lastPassed)) {
            waypoints.add(new Waypoint(aloft.at(), aloft.freeS(), null));
        }
        waypoints.addAll(onward);
        return landed(flight, waypoints);
    }

    private Sortie landed(Flight flight, List<Waypoint> waypoints) {
        Sortie sortie = new Sortie(flight.drone() + 1, waypoints);
        readyS[flight.drone()] = sortie.landingS() + ground.fleet().swapS();
        return sortie;
    }

    /** The waypoints after a point: through the flight's tasks, and down to the truck. */
    private List<Waypoint> onward(int fromPoint, double fromS, Flight flight, int candidate) {
        FlightTimes times = ground.flight();
        List<Waypoint> waypoints = new ArrayList<>();
        int at = fromPoint;
        double timeS = fromS;
        for (int task : flight.tasks()) {
            addTurns(at, task, timeS, waypoints);
            timeS += times.seconds(at, task);
            waypoints.add(
                    new Waypoint(times.position(task), timeS, ground.task(task).id()));
            timeS += ground.dwellS(task);
            at = task;
        }
        int truck = ground.pointOf(candidate);
        addTurns(at, truck, timeS, waypoints);
        waypoints.add(new Waypoint(times.position(truck), timeS + times.seconds(at, truck), null));
        return waypoints;
    }

    private void addTurns(int from, int to, double fromS, List<Waypoint> waypoints) {
        ground.flight()
                .turns(from, to)
                .forEach(turn -> waypoints.add(new Waypoint(turn.at(), fromS + turn.afterS(), null)));
    }
}
