package dev.roost.execution;

import dev.roost.geo.Sky;
import dev.roost.geo.terrain.Bands;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Fleet;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.planner.FlightModel;
import dev.roost.planner.Start;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The ways in which one drone in the air could finish its sortie, at the height that it launched to. */
public final class Diversion {
    private final Airborne drone;
    private final FlightModel flight;
    private final List<Integer> visits;
    private final int truck;
    private final int here;

    /** @param tasks those that it might still visit, in order */
    public Diversion(Airborne drone, List<Task> tasks, Fleet fleet, Sky sky, Terrain terrain) {
        this.drone = drone;
        this.visits = IntStream.range(0, tasks.size()).boxed().toList();
        this.truck = tasks.size();
        this.here = truck + 1;
        List<Position> points = new ArrayList<>(tasks.stream().map(Task::at).toList());
        points.add(drone.flown().get(0).at());
        points.add(drone.at());
        RealFlight real = fleet.flight();
        Double heightM = drone.heightM();
        Double hoverM = drone.sortie().waypoints().get(1).heightM();
        this.flight = real == null || heightM == null || hoverM == null
                ? FlightModel.of(fleet.withFlight(null, 0), sky, terrain, points, tasks, null, List.of())
                : FlightModel.of(
                        fleet,
                        sky,
                        terrain,
                        points,
                        tasks,
                        Bands.of(real, fleet.drones()).at(List.of(hoverM)),
                        List.of(new FlightModel.Aloft(here, truck, heightM - hoverM)));
    }

    /**
     * Takes out of the planner's hands each drone in real flight that it could not be sure of bringing back. In hills
     * a short cut can be the slower way, so such a drone keeps to its path, past any task that is no longer wanted.
     */
    static Snapshot committingTheUnsure(Snapshot now, Scenario scenario, Sky sky, Terrain terrain) {
        if (now.airborne().isEmpty()) {
            return now;
        }
        Map<String, Task> open = new HashMap<>();
        scenario.tasks().stream().filter(task -> task.cancelledS() == null).forEach(task -> open.put(task.id(), task));
        Snapshot committed = now;
        for (Airborne drone : now.airborne()) {
            if (scenario.fleet().flight() == null && drone.heightM() == null) {
                continue;
            }
            List<Waypoint> path = new ArrayList<>(drone.flown());
            List<Task> wanted = new ArrayList<>();
            for (Waypoint waypoint : drone.ahead()) {
                Task task = open.get(waypoint.task());
                boolean isWanted = task != null && task.at().equals(waypoint.at());
                path.add(isWanted ? waypoint : waypoint.withTask(null));
                if (isWanted) {
                    wanted.add(task);
                }
            }
            if (drone.heightM() == null
                    || scenario.fleet().flight() == null
                    || drone.isLanding()
                    || !new Diversion(drone, wanted, scenario.fleet(), sky, terrain).fitsBothWays()) {
                committed = committed.committing(
                        drone.sortie(), new Sortie(drone.sortie().drone(), path));
            }
        }
        return committed;
    }

    /** The whole sortie of a drone that turns for the truck. */
    public Sortie home() {
        List<Waypoint> waypoints = new ArrayList<>(drone.flownToHere());
        waypoints.addAll(flight.onward(0, here, drone.freeS(), List.of(), truck));
        return new Sortie(drone.sortie().drone(), waypoints);
    }

    /** Whether it can make all the visits, and also turn straight for the truck. */
    private boolean fitsBothWays() {
        double batteryS = drone.batteryS(flight.fleet().enduranceS(), drone.freeS());
        Start.Drone state =
                flight.airborne(0, 0, here, batteryS, drone.flownToHere().size());
        return flight.canFly(state, visits, truck) && flight.canFly(state, List.of(), truck);
    }
}
