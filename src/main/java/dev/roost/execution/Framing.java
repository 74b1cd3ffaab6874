package dev.roost.execution;

import dev.roost.geo.Sky;
import dev.roost.geo.terrain.Bands;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.TravelTimes;
import dev.roost.model.Unserved;
import dev.roost.planner.FlightModel;
import dev.roost.planner.Problem;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Schedule;
import dev.roost.planner.Start;
import dev.roost.planner.Steadiness;
import dev.roost.roads.Roads;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A moment of a mission put as a {@link Problem}, with what is needed to read the answer back.
 *
 * @param unserved the tasks kept from the planner, because they are cancelled or out of reach
 */
public record Framing(Problem problem, Position base, List<Parking> candidates, List<Unserved> unserved) {
    private static final int ARRIVALS_TO_LEARN_FROM = 20;

    /** Frames every task of the scenario that is not yet visited: leave out beforehand what is not yet known. */
    static Framing of(Scenario scenario, Roads roads, Snapshot now, Steering steering) {
        return of(scenario, new Sky(scenario), roads, now, steering, true);
    }

    /** @param listsAllCandidates whether the planner chooses among the listed candidates only, so that it needs them all */
    static Framing of(
            Scenario scenario, Sky sky, Roads roads, Snapshot now, Steering steering, boolean listsAllCandidates) {
        Set<String> visited = now.visited();
        List<Task> unvisited = scenario.tasks().stream()
                .filter(task -> !visited.contains(task.id()))
                .toList();
        List<Task> open =
                unvisited.stream().filter(task -> task.cancelledS() == null).toList();
        List<Parking> candidates = new ArrayList<>(roads.parkingCandidates(scenario));

        candidates.removeIf(candidate -> !sky.isOpenAt(candidate.at()));
        List<Parking> usable = List.copyOf(candidates);
        int parkedAt = now.parkedAt()
                .map(stop -> indexAddingIfClosed(stop, candidates))
                .orElse(Start.ON_THE_ROAD);

        List<Position> points = new ArrayList<>(open.stream().map(Task::at).toList());
        candidates.forEach(candidate -> points.add(candidate.at()));
        now.airborne().forEach(drone -> points.add(drone.at()));

        FlightModel all = flightModel(scenario, sky, roads.terrain(), now, open, points, open.size() + parkedAt);
        Reach reach = Reach.of(scenario, roads, sky, all, open, usable, listsAllCandidates);
        int[] kept = IntStream.concat(
                        reach.reachable().stream().mapToInt(Integer::intValue),
                        IntStream.range(open.size(), points.size()))
                .toArray();
        FlightModel flight = all.keeping(kept);
        Start start = start(flight, now, parkedAt, kept.length - now.airborne().size());
        Position base = roads.snapBase(scenario.base());
        ProblemData data = new ProblemData(
                flight,
                reach.reachable().stream().map(open::get).toList(),
                candidates.size(),
                reach.candidatesReaching().toArray(int[][]::new),
                reach.partlyListed(),
                truckTimes(roads, candidates, base, now.truckAt()));

        List<Unserved> unserved = new ArrayList<>(reach.unserved());
        unvisited.stream()
                .filter(task -> task.cancelledS() != null)
                .map(UnservedReasons::cancelled)
                .forEach(unserved::add);
        Problem problem = new Problem(
                data,
                start,
                new StandingItinerary(data, start, candidates).remainderOf(now),
                steadiness(steering, candidates),
                arrivalsAnHour(scenario, now.nowS()));
        return new Framing(problem, base, List.copyOf(candidates), List.copyOf(unserved));
    }

    private static FlightModel flightModel(
            Scenario scenario,
            Sky sky,
            Terrain terrain,
            Snapshot now,
            List<Task> tasks,
            List<Position> points,
            int truck) {
        Bands bands = now.bands(scenario.fleet()).orElse(null);
        List<FlightModel.Aloft> aloft = new ArrayList<>();
        for (Airborne drone : now.airborne()) {
            if (bands != null) {
                double aboveM = Objects.requireNonNull(drone.heightM())
                        - bands.hoverM().get(drone.sortie().drone() - 1);
                aloft.add(new FlightModel.Aloft(points.size() - now.airborne().size() + aloft.size(), truck, aboveM));
            }
        }
        return FlightModel.of(scenario.fleet(), sky, terrain, points, tasks, bands, aloft);
    }

    private static Steadiness steadiness(Steering steering, List<Parking> candidates) {
        return new Steadiness(
                steering.thresholdS(),
                IntStream.range(0, candidates.size())
                        .filter(candidate -> steering.lockedParking()
                                .contains(candidates.get(candidate).id()))
                        .boxed()
                        .collect(Collectors.toSet()));
    }

    private static double arrivalsAnHour(Scenario scenario, double nowS) {
        long arrived =
                scenario.tasks().stream().filter(task -> task.arrivesS() > 0).count();
        return arrived < ARRIVALS_TO_LEARN_FROM ? 0 : arrived / (nowS / 3600);
    }

    /** A place closed under the truck still takes the drones that are out, but reaches no task. */
    private static int indexAddingIfClosed(Stop stop, List<Parking> candidates) {
        Parking here = new Parking(stop.parking(), stop.at());
        if (!candidates.contains(here)) {
            candidates.add(here);
        }
        return candidates.indexOf(here);
    }

    /** The drones in the air are at the last points, in the snapshot's order. */
    private static Start start(FlightModel flight, Snapshot now, int parkedAt, int firstAirbornePoint) {
        Fleet fleet = flight.fleet();
        Schedule schedule = new Schedule(fleet, now.nowS());
        now.parkedAt().ifPresent(stop -> schedule.park(stop.arriveS()));
        now.launchesS().forEach(schedule::launch);
        now.finished().forEach(sortie -> schedule.land(sortie.drone() - 1, sortie.landingS()));
        List<Start.Drone> drones = new ArrayList<>();
        for (int drone = 1; drone <= fleet.drones(); drone++) {
            Airborne aloft = now.airborne(drone).orElse(null);
            if (aloft == null) {
                drones.add(Start.Drone.onTruck(Math.max(0, schedule.nextLaunchS(drone - 1) - now.nowS())));
            } else {
                double batteryS = aloft.batteryS(fleet.enduranceS(), aloft.freeS());
                drones.add(flight.airborne(
                        drone - 1,
                        aloft.freeS() - now.nowS(),
                        firstAirbornePoint + now.airborne().indexOf(aloft),
                        batteryS,
                        aloft.flownToHere().size()));
            }
        }
        return new Start(parkedAt, drones);
    }

    private static TravelTimes truckTimes(Roads roads, List<Parking> candidates, Position base, Position truckAt) {
        List<Position> places =
                new ArrayList<>(candidates.stream().map(Parking::at).toList());
        places.add(base);
        TravelTimes between = roads.travelTimes(places);
        int startPlace = places.size();
        int standsAt = places.indexOf(truckAt);
        if (standsAt >= 0) {
            return (from, to) -> between.seconds(from == startPlace ? standsAt : from, to);
        }
        double[] fromStartS = roads.secondsFrom(truckAt, places);
        return (from, to) -> from == startPlace ? fromStartS[to] : between.seconds(from, to);
    }
}
