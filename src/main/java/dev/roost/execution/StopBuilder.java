package dev.roost.execution;

import dev.roost.model.Parking;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Schedule;
import dev.roost.planner.Start;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Gives one halt after another its paths, by the flight model, and its times, by the schedule. */
final class StopBuilder {

    private final Framing framing;
    private final ProblemData data;
    private final Start start;
    private final Snapshot now;

    private final Schedule schedule;

    StopBuilder(Framing framing, Snapshot now) {
        this.framing = framing;
        this.data = framing.problem().data();
        this.start = framing.problem().start();
        this.now = now;
        this.schedule = Schedule.from(start, data.fleet(), now.nowS());
        now.launchesS().forEach(schedule::launch);
    }

    Stop fly(Halt halt, double arriveS) {
        schedule.park(arriveS);
        return stop(halt.candidate(), arriveS, List.of(), halt.flights());
    }

    /** Carries on at the stop where the truck stands, keeping what is flown. */
    Stop resume(Stop current, Halt halt) {
        schedule.park(current.arriveS());
        schedule.holdTruck(now.nowS());
        List<Sortie> begun = new ArrayList<>(current.sorties());
        begun.retainAll(now.finished());
        begun.forEach(sortie -> schedule.holdTruck(sortie.landingS()));
        List<Flight> fresh = new ArrayList<>();
        for (int index = 0; index < halt.flights().size(); index++) {
            Flight flight = halt.flights().get(index);
            if (start.isUnderWay(halt, index)) {
                Sortie rerouted = reroute(flight, halt.candidate());
                schedule.land(flight.drone(), rerouted.landingS());
                begun.add(rerouted);
            } else {
                fresh.add(flight);
            }
        }
        if (halt.flights().size() - fresh.size() != now.airborne().size()) {
            throw new IllegalStateException("The itinerary leaves a drone in the air");
        }
        return stop(halt.candidate(), current.arriveS(), begun, fresh);
    }

    private Stop stop(int candidate, double arriveS, List<Sortie> begun, List<Flight> fresh) {
        List<Sortie> sorties = new ArrayList<>(begun);
        List<Schedule.Times> times = schedule.fly(fresh.stream()
                .map(flight -> new Schedule.Launch(
                        flight.drone(),
                        Schedule.EARLIEST,
                        launchS -> launched(flight, candidate, launchS).landingS()))
                .toList());
        for (int index = 0; index < fresh.size(); index++) {
            sorties.add(launched(fresh.get(index), candidate, times.get(index).launchS()));
        }
        sorties.sort(Comparator.comparingDouble(Sortie::launchS).thenComparingInt(Sortie::drone));
        Parking place = framing.candidates().get(candidate);
        return new Stop(place.id(), place.at(), arriveS, schedule.departS(), sorties);
    }

    private Sortie launched(Flight flight, int candidate, double launchS) {
        return data.flightModel().sortie(flight.drone(), data.pointOf(candidate), launchS, flight.tasks());
    }

    private Sortie reroute(Flight flight, int candidate) {
        Airborne aloft = now.airborne(flight.drone() + 1).orElseThrow();
        if (aloft.heightM() != null && carriesOn(aloft, flight)) {
            return aloft.sortie();
        }
        int from = start.drones().get(flight.drone()).point();
        List<Waypoint> onward =
                data.flightModel().onward(flight.drone(), from, aloft.freeS(), flight.tasks(), data.pointOf(candidate));
        boolean turns = aloft.heightM() != null
                || !onward.get(0).at().equals(aloft.ahead().get(0).at());
        List<Waypoint> waypoints = new ArrayList<>(turns ? aloft.flownToHere() : aloft.flown());
        waypoints.addAll(onward);
        return new Sortie(flight.drone() + 1, waypoints);
    }

    /** A way over the terrain is never quite the same when found again, so one that still holds is left as it is. */
    private boolean carriesOn(Airborne aloft, Flight flight) {
        List<Waypoint> visits = aloft.ahead().stream()
                .filter(waypoint -> waypoint.task() != null)
                .toList();
        return visits.size() == flight.tasks().size()
                && IntStream.range(0, visits.size()).allMatch(i -> {
                    Task task = data.task(flight.tasks().get(i));
                    Waypoint visit = visits.get(i);
                    return task.id().equals(visit.task())
                            && task.at().equals(visit.at())
                            && task.dwellS() <= visit.stayS(task);
                });
    }
}
